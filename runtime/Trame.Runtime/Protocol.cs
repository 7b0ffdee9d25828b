using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Privacy;

namespace Trame;

/// <summary>A spec with its behaviour, as tools use it. One whose procedure or simulator is in C# overrides these members.</summary>
public class Protocol(ProtocolDescriptor descriptor)
{
    /// <summary>What the spec declares.</summary>
    public ProtocolDescriptor Descriptor { get; } = descriptor;

    /// <summary>Whether it ships with Trame, so that its cases may change under a user's recordings.</summary>
    public virtual bool IsBuiltIn => false;

    /// <summary>
    /// How long its standard gives a device to reply, where it says so. A conformance run then leaves the procedure to its own times,
    /// and uses the run's time-out only where silence is allowed.
    /// </summary>
    public virtual TimeSpan? ReplyTimeout => Descriptor.Delivery?.Timeout;

    /// <summary>What a device may say between its answers. Under the default procedure, what it may send that no command returns.</summary>
    public virtual IReadOnlyList<TypeDescriptor> Unasked => Descriptor.Commands.Count > 0 ? DeviceOutput.Of(Descriptor).Unasked : [];

    /// <summary>Opens a channel to the device that the settings describe. It sends nothing yet.</summary>
    /// <exception cref="NotSupportedException">The spec names a custom procedure, and this is not the class that has it.</exception>
    public virtual ICommandChannel Connect(ILink link, Settings settings, ChannelOptions options)
    {
        if (Descriptor.HasCustomProcedure)
        {
            throw new NotSupportedException(
                $"The commands of {Descriptor.Name} travel by a procedure that is written in C#, and is not part of its spec."
            );
        }

        return new FrameChannel(link, settings, options);
    }

    /// <summary>Makes a simulated device, or gives null when the protocol has no simulator of its own.</summary>
    /// <exception cref="FormatException">The settings describe no device that it can simulate.</exception>
    public virtual ISimulator? CreateSimulator(Settings settings, TimeProvider time) => null;

    /// <summary>Which command a request is, or null.</summary>
    public virtual CommandDescriptor? Identify(ByteString request) =>
        Descriptor.Commands.FirstOrDefault(command => command.Request.TryDecodeWhole(request.Span, out _).IsSuccess);

    /// <summary>The layout of the answer to a request, where one is known.</summary>
    public virtual TypeDescriptor? AnswerType(ByteString request) => Identify(request)?.Answer;

    /// <summary>The most that a request could do to a device that obeyed it, or null when that is not known.</summary>
    public virtual Effect? EffectOf(ByteString request) => Identify(request)?.Effect;

    /// <summary>The passwords and the like that a request holds.</summary>
    public virtual IEnumerable<string> SecretsIn(ByteString request)
    {
        MessageValue? value = null;
        Identify(request)?.Request.TryDecodeWhole(request.Span, out value);
        return SecretFields.In(value).Select(secret => secret.Value);
    }

    /// <summary>The layout of what came back for a request, where its command returns several.</summary>
    internal TypeDescriptor? AnswerType(ByteString request, ByteString content) =>
        Identify(request) is { HasChoiceOfAnswers: true } command ? command.ClosestAnswer(content) : AnswerType(request);

    internal bool MayAnswerWithSecret(ByteString request) =>
        Identify(request) is { HasChoiceOfAnswers: true } command
            ? command.AnswerTypes.Any(type => type.HoldsSecret)
            : AnswerType(request)?.HoldsSecret == true;
}
