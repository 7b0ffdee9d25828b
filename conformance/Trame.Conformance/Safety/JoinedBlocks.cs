using Trame.Commands;
using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Conformance.Safety;

/// <summary>Joins the blocks that go out under a delivery as a device could, since no one of them shows the request.</summary>
internal sealed class JoinedBlocks(Carrier carrier, BlockEnd end, RequestFinder finder)
{
    /// <summary>The blocks since the last whole message. The device may have started afresh at any of them.</summary>
    private List<Part> _parts = [];
    private byte[] _unread = [];
    private bool _hasEnded;

    /// <summary>Lets bytes through, or gives the request that they would complete and the run does not allow.</summary>
    public SentRequest? Refuse(ReadOnlySpan<byte> bytes, Effect allow)
    {
        byte[] line = [.. _unread, .. bytes];
        List<Part> parts = [.. _parts];
        bool hasEnded = _hasEnded;
        int read = 0;
        foreach (SeenFrame block in BlocksIn(line))
        {
            var part = new Part(
                Carriage.ContentOf(block.Value[carrier.Field]),
                block.Sound,
                line.AsSpan(block.Start).StartsWith(block.Sound.Span)
            );
            bool goesOn = end.GoesOnAfter(block.Value);
            if (goesOn)
            {
                // A last block may be refused and replaced, so those before it count until another message starts.
                parts = hasEnded ? [part] : [.. parts, part];
            }
            else if (Joinings(parts, part).Select(finder.Judge).FirstOrDefault(request => request?.Effect > allow) is { } forbidden)
            {
                return forbidden;
            }

            hasEnded = !goesOn;
            read = block.End;
        }

        _parts = parts;
        _hasEnded = hasEnded;
        _unread = line[Math.Max(read, line.Length - carrier.Frame.MaxLength)..];
        return null;
    }

    /// <summary>One device takes every block, and another drops the damaged ones and the repeats.</summary>
    private static IEnumerable<ByteString> Joinings(List<Part> parts, Part last)
    {
        List<Part> sound = parts.FindAll(part => part.IsSound);
        List<Part> withoutRepeats = [.. sound.Where((part, index) => index == 0 || part.Block != sound[index - 1].Block)];
        foreach (List<Part> taken in new[] { parts, withoutRepeats })
        {
            for (int first = 0; first < taken.Count; first++)
            {
                yield return taken.Skip(first).Append(last).SelectMany(part => part.Content.Span.ToArray()).ToArray();
            }
        }
    }

    private IEnumerable<SeenFrame> BlocksIn(byte[] line)
    {
        int at = 0;
        while (at < line.Length)
        {
            SeenFrame? block = SeenFrame.At([carrier.Frame], line, at, line.Length).FirstOrDefault();
            at = block?.End ?? at + 1;
            if (block is not null)
            {
                yield return block;
            }
        }
    }

    private sealed record Part(ByteString Content, ByteString Block, bool IsSound);
}
