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

    /// <summary>The mildest of the commands that were begun, if even that is not allowed.</summary>
    public SentRequest? Forbidden(List<SentRequest> begun)
    {
        SentRequest? mildest = begun.MinBy(request => request.Effect);
        return mildest?.Effect > allow ? mildest : null;
    }

    private static bool IsStartOf(CommandDescriptor command, ByteString bytes)
    {
        DecodeResult result = command.Request.TryDecode(bytes.Span, out _);
        return !result.IsSuccess && result.Kind is EvidenceKind.NotYet or EvidenceKind.End;
    }

    private List<SentRequest> Starting(ByteString bytes) =>
        [.. protocol.Commands.Where(command => IsStartOf(command, bytes)).Select(command => new SentRequest(bytes, command))];

    /// <summary>A carrier says what it holds only once it is whole, so it is given what it lacks: a checksum, or a terminator.</summary>
    private IEnumerable<SentRequest> Carried(byte[] bytes)
    {
        IEnumerable<ByteString> checksums = Enumerable
            .Range(1, WidestChecksum)
            .Select(width => ByteString.FromText(new string('0', width)));
        IEnumerable<SentRequest> complete = checksums.SelectMany(ending => Finished(bytes, ending));

        // Before its terminator, the content may still grow into a longer command.
        IEnumerable<SentRequest> open = finder.Terminators.SelectMany(ending => Finished(bytes, ending));
        return complete.Concat(open.SelectMany(request => Starting(request.Content).Append(request)));
    }

    /// <summary>The requests that an ending completes, and adds nothing to the content of.</summary>
    private IEnumerable<SentRequest> Finished(byte[] bytes, ByteString ending)
    {
        IEnumerable<SentRequest> read = finder.In([.. bytes, .. ending.Span]);
        return read.Where(request => request.End > bytes.Length && bytes.AsSpan().IndexOf(request.Content.Span) >= 0);
    }
}
