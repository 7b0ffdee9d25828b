using Trame.Commands;
using Trame.Conformance.Derived;
using Trame.Descriptors;

namespace Trame.Conformance.Simulation;

/// <summary>The answers that a spec's examples give to requests. An example of a request is answered by the next example that fits.</summary>
internal sealed class AnswerBook
{
    private readonly Protocol _protocol;
    private readonly List<(ByteString Content, bool MayAsk, bool MayAnswer)> _examples;

    public AnswerBook(ConformanceSuite suite)
    {
        (_protocol, Samples) = (suite.Protocol, new(suite.Descriptor));
        _examples =
        [
            .. suite
                .Descriptor.Examples.SelectMany(example => Samples.ValuesOf(example).Take(1))
                .Select(value => Describe(suite.Descriptor, value)),
        ];
    }

    public Samples Samples { get; }

    /// <summary>The content of the reply to a request, or null for silence.</summary>
    public ByteString? ReplyTo(ByteString request)
    {
        if (_protocol.Identify(request) is not { IsOneWay: false } command)
        {
            return null;
        }

        int same = _examples.FindIndex(example => example.MayAsk && example.Content == request);
        int asked = same >= 0 ? same : _examples.FindIndex(example => example.MayAsk && _protocol.Identify(example.Content) == command);
        foreach ((ByteString content, _, _) in _examples.Skip(asked + 1).Concat(_examples).Where(example => example.MayAnswer))
        {
            if (command.Answer?.TryDecodeWhole(content.Span, out _).IsSuccess == true)
            {
                return content;
            }
        }

        return command.Answer is { } type && Samples.Of(type) is { } madeUp ? new ByteString(madeUp.Encode())
            : (command.Done ?? command.Refused) is [var spelling, ..] ? spelling
            : default(ByteString?);
    }

    private static (ByteString, bool, bool) Describe(ProtocolDescriptor protocol, MessageValue value)
    {
        Carrier? carrier = new[] { protocol.RequestCarrier, protocol.AnswerCarrier }.FirstOrDefault(candidate =>
            candidate?.Frame == value.Type
        );
        ByteString content = carrier is null ? Samples.TryEncode(value) : Carriage.ContentOf(value[carrier.Field]);
        bool mayAsk = protocol.RequestCarrier?.Frame == value.Type || protocol.Commands.Any(command => command.Request == value.Type);
        return (
            content,
            mayAsk,
            protocol.AnswerCarrier?.Frame == value.Type || protocol.Commands.Any(command => command.Answer == value.Type)
        );
    }
}
