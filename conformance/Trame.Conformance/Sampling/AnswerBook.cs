using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance.Sampling;

/// <summary>
/// The answers that a spec's examples give to requests. An example of a request is answered by the next example that fits.
/// </summary>
internal sealed class AnswerBook(Protocol protocol)
{
    private readonly List<Example> _examples = ExamplesOf(protocol.Descriptor);

    public Samples Samples { get; } = new(protocol.Descriptor);

    /// <summary>The content of the reply to a request, or null for silence.</summary>
    public ByteString? ReplyTo(ByteString request)
    {
        if (protocol.Identify(request) is not { IsOneWay: false } command)
        {
            return null;
        }

        return Fitting(command.Answer, request, command) ?? (command.Done is null ? RefusalOf(request) : FirstSpelling(command.Done));
    }

    /// <summary>The content of a refusal of a request, or null if its command has none.</summary>
    public ByteString? RefusalOf(ByteString request)
    {
        if (protocol.Identify(request) is not { } command)
        {
            return null;
        }

        return FirstSpelling(command.Refused)
            ?? Fitting(command.Answers.FirstOrDefault(answer => answer.IsRefusal)?.Type, request, command);
    }

    /// <summary>The first of the ways in which a command's "done" or "refused" is written, or null.</summary>
    public static ByteString? FirstSpelling(IReadOnlyList<ByteString>? spellings) =>
        spellings is [var first, ..] ? first : default(ByteString?);

    private static List<Example> ExamplesOf(ProtocolDescriptor protocol)
    {
        IEnumerable<MessageValue> firstValues = protocol.Examples.SelectMany(example => Samples.ValuesOf(example).Take(1));
        return [.. firstValues.Select(value => Describe(protocol, value))];
    }

    private static Example Describe(ProtocolDescriptor protocol, MessageValue value)
    {
        Carrier?[] carriers = [protocol.RequestCarrier, protocol.AnswerCarrier];
        Carrier? carrier = Array.Find(carriers, candidate => candidate?.Frame == value.Type);
        ByteString content = carrier is null ? Samples.TryEncode(value) : Carriage.ContentOf(value[carrier.Field]);
        bool mayAsk = protocol.RequestCarrier?.Frame == value.Type || protocol.Commands.Any(command => command.Request == value.Type);
        bool mayAnswer =
            protocol.AnswerCarrier?.Frame == value.Type || protocol.Commands.Any(command => command.AnswerTypes.Contains(value.Type));
        return new Example(content, mayAsk, mayAnswer);
    }

    /// <summary>The example of this very request, or else of its command, or else -1.</summary>
    private int IndexOf(ByteString request, CommandDescriptor command)
    {
        int same = _examples.FindIndex(example => example.MayAsk && example.Content == request);
        return same >= 0 ? same : _examples.FindIndex(example => example.MayAsk && protocol.Identify(example.Content) == command);
    }

    private ByteString? Fitting(TypeDescriptor? type, ByteString request, CommandDescriptor command)
    {
        if (type is null || AnswerOfType(type, IndexOf(request, command)) is not { } shown)
        {
            return null;
        }

        bool fits = command.BrokenRules(request, shown).Count == 0;
        return fits || type.ValueOf(shown) is not { } value ? shown : AnswerFitter.Fit(command, request, value, kept: []).Encode();
    }

    private ByteString? AnswerOfType(TypeDescriptor type, int asked)
    {
        IEnumerable<Example> fromNextOn = _examples.Skip(asked + 1).Concat(_examples);
        Example? shown = fromNextOn.FirstOrDefault(example => example.MayAnswer && Samples.TryDecode(type, example.Content) is not null);
        if (shown is not null)
        {
            return shown.Content;
        }

        return Samples.Of(type) is { } madeUp ? new ByteString(madeUp.Encode()) : default(ByteString?);
    }

    private sealed record Example(ByteString Content, bool MayAsk, bool MayAnswer);
}
