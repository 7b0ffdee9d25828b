using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: the end of a part that is encoded with COBS.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Cobs
{
    /// <summary>
    /// Steps up to the next zero, over whole blocks that stand for exactly so many plain bytes. If they do not, it leaves
    /// <paramref name="at"/> on the byte at fault.
    /// </summary>
    public static bool TryPass(ReadOnlySpan<byte> source, ref int at, int plainLength, bool isFinal)
    {
        var walk = default(CobsWalk);
        for (; at < source.Length && source[at] != 0; at++)
        {
            if (walk.Take(source[at], out _) && plainLength-- == 0)
            {
                return false;
            }
        }
        return walk.IsWhole && (isFinal || at < source.Length);
    }
}
