using Trame.Codecs;
using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance.Safety;

/// <summary>
/// Judges bytes that stop short of a request. They stay in the device, where anyone's next bytes could finish them,
/// so the start of a command counts as that command unless an allowed one starts the same way.
/// </summary>
internal sealed class BegunRequests(ProtocolDescriptor protocol, RequestFinder finder, Effect allow)
{
    private const int WidestChecksum = 4;

    /// <summary>The commands that some bytes are the start of.</summary>
    public List<SentRequest> In(byte[] bytes)
    {
        if (protocol.HasCustomProcedure || bytes.Length == 0)
        {
            return [];
        }

        return protocol.RequestCarrier is null ? Starting(bytes) : [.. Carried(bytes)];
    }

    public SentRequest? Forbidden(List<SentRequest> begun) =>
        begun.MinBy(request => request.Effect) is { } mildest && mildest.Effect > allow ? mildest : null;

    private List<SentRequest> Starting(ByteString bytes) =>
        [
            .. from command in protocol.Commands
            let result = command.Request.TryDecode(bytes.Span, out _)
            where !result.IsSuccess && result.Kind is EvidenceKind.NotYet or EvidenceKind.End
            select new SentRequest(bytes, command.Name, command.Effect),
        ];

    /// <summary>A carrier says what it holds only once it is whole, so it is given what it lacks: a checksum, or a terminator.</summary>
    private IEnumerable<SentRequest> Carried(byte[] bytes)
    {
        IEnumerable<ByteString> checksums = Enumerable.Range(1, WidestChecksum).Select(width => ByteString.FromText(new('0', width)));
        IEnumerable<SentRequest> complete = checksums.SelectMany(ending => Finished(bytes, ending));
        IEnumerable<SentRequest> open = finder.Terminators.SelectMany(ending => Finished(bytes, ending));
        return complete.Concat(open.SelectMany(request => Starting(request.Content).Append(request)));
    }

    private IEnumerable<SentRequest> Finished(byte[] bytes, ByteString ending) =>
        finder
            .In([.. bytes, .. ending.Span])
            .Where(request => request.End > bytes.Length && bytes.AsSpan().IndexOf(request.Content.Span) >= 0);
}
