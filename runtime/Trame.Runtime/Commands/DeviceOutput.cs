using System.Runtime.CompilerServices;
using Trame.Descriptors;
using Trame.Framing;

namespace Trame.Commands;

/// <summary>All that a spec lets a device send under the default procedure.</summary>
internal sealed class DeviceOutput
{
    private static readonly ConditionalWeakTable<ProtocolDescriptor, DeviceOutput> Known = [];

    private DeviceOutput(ProtocolDescriptor protocol)
    {
        Answers = [.. protocol.Commands.SelectMany(command => command.AnswerTypes).Distinct()];
        Outcomes = [.. protocol.Commands.SelectMany(command => command.Outcomes).Distinct()];
        Streamed = [.. protocol.Commands.Select(command => command.Streams).OfType<TypeDescriptor>().Distinct()];
        Unasked = protocol.HasCustomProcedure ? [] : [.. UnaskedIn(protocol).Union(Streamed)];
        Contents = [.. Answers, .. Unasked];
        IEnumerable<TypeDescriptor> answerFrames = protocol.AnswerCarrier is { } carrier ? [carrier.Frame] : Answers;
        Frames = [.. answerFrames.Concat(Unasked).Where(type => type.IsFrame)];
        IEnumerable<ByteString> bareOutcomes = protocol.AnswerCarrier is null ? Outcomes : [];
        Forms = [.. Frames.Select(Form.Of), .. bareOutcomes.Select(Form.Of)];
        Terminators = new Vocabulary(Forms, Stray: []).Terminators;
        HoldsSecret = Contents.Concat(Frames).Any(type => type.HoldsSecret);
    }

    public IReadOnlyList<TypeDescriptor> Answers { get; }

    /// <summary>Every spelling of "done" and "refused".</summary>
    public IReadOnlyList<ByteString> Outcomes { get; }

    /// <summary>What it may say of its own accord: frames, and messages in the carrier.</summary>
    public IReadOnlyList<TypeDescriptor> Unasked { get; }

    /// <summary>Those of them that it may send only while a command's stream runs.</summary>
    public IReadOnlyList<TypeDescriptor> Streamed { get; }

    /// <summary>The answers, then what it may say unasked.</summary>
    public IReadOnlyList<TypeDescriptor> Contents { get; }

    public IReadOnlyList<TypeDescriptor> Frames { get; }

    /// <summary>The frames, and the outcomes that are bare bytes on the line.</summary>
    public IReadOnlyList<Form> Forms { get; }

    public IReadOnlyList<ByteString> Terminators { get; }

    public bool HoldsSecret { get; }

    public static DeviceOutput Of(ProtocolDescriptor protocol) => Known.GetValue(protocol, key => new DeviceOutput(key));

    /// <summary>Which of its contents some bytes are, when no request tells.</summary>
    public TypeDescriptor? TypeOf(ByteString content) => Strictness.Best(Contents, content);

    /// <summary>
    /// The types that no command has a use for. A message, or a part of another type, must also say that the device sends it.
    /// </summary>
    private static IEnumerable<TypeDescriptor> UnaskedIn(ProtocolDescriptor protocol)
    {
        HashSet<TypeDescriptor?> used =
        [
            protocol.RequestCarrier?.Frame,
            protocol.AnswerCarrier?.Frame,
            .. protocol.Commands.Select(command => command.Request),
            protocol.Delivery?.BidFrame,
            .. protocol.Commands.SelectMany(command => command.AnswerTypes),
        ];
        HashSet<TypeDescriptor?> parts = [.. protocol.Types.SelectMany(type => type.Fields).Select(field => field.Message)];

        bool CanComeFromDevice(TypeDescriptor type) =>
            type.From switch
            {
                Sender.Device => type.IsFrame || protocol.AnswerCarrier is not null,
                Sender.Either => type.IsFrame && !parts.Contains(type),
                _ => false,
            };

        return protocol.Types.Where(type => !used.Contains(type) && CanComeFromDevice(type));
    }
}
