using Trame.Descriptors;

namespace Trame.Cli.Output;

/// <summary>The fixed bytes that a protocol sends outside frames, which a capture shows as replies and not as noise.</summary>
internal sealed class BareReplies
{
    private readonly List<BareReply> _longestFirst;
    private readonly ByteString _fill;

    public BareReplies(ProtocolDescriptor protocol)
    {
        // In a carrier or a delivery, "done" and "refused" are the data of frames.
        IEnumerable<CommandDescriptor> commands = protocol.AnswerCarrier is null ? protocol.Commands : [];
        DeliveryDescriptor? delivery = protocol.Delivery;
        IEnumerable<BareReply> all =
        [
            .. Named("ack", delivery?.Ack),
            .. Named("nak", delivery?.Nak),
            .. Named("bid", delivery?.Bid),
            .. Named("release", delivery?.Release),
            .. commands.SelectMany(command => Named("done", command.Done)),
            .. commands.SelectMany(command => Named("refused", command.Refused)),
        ];

        // Only the request would tell which is meant where the same bytes are several.
        IEnumerable<BareReply> distinct = all.Distinct()
            .GroupBy(reply => reply.Bytes)
            .Select(alike => new BareReply(string.Join(" or ", alike.Select(reply => reply.Name)), alike.Key));
        _longestFirst = [.. distinct.OrderByDescending(reply => reply.Bytes.Length)];
        _fill = protocol.Fill;
    }

    /// <summary>The replies that some bytes are, with their offsets. None if anything else but fill stands among them.</summary>
    public List<(int Offset, string Name)> In(ByteString bytes)
    {
        List<(int Offset, string Name)> found = [];
        for (int at = 0; at < bytes.Length; )
        {
            if (_longestFirst.Find(reply => bytes.Span[at..].StartsWith(reply.Bytes.Span)) is { } reply)
            {
                found.Add((at, reply.Name));
                at += reply.Bytes.Length;
            }
            else if (!_fill.Span.Contains(bytes.Span[at++]))
            {
                return [];
            }
        }
        return found;
    }

    private static IEnumerable<BareReply> Named(string name, IEnumerable<ByteString>? spellings) =>
        (spellings ?? []).Where(bytes => bytes.Length > 0).Select(bytes => new BareReply(name, bytes));

    private sealed record BareReply(string Name, ByteString Bytes);
}
