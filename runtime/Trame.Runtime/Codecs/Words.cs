using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: words between separators, where any run of separators counts as one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Words
{
    /// <summary>Moves <paramref name="at"/> to the start of the next word.</summary>
    /// <returns>False when only separators are left.</returns>
    public static bool Next(ReadOnlySpan<byte> source, ref int at, ReadOnlySpan<byte> separators, out int end)
    {
        int skipped = source[at..].IndexOfAnyExcept(separators);
        at = skipped < 0 ? source.Length : at + skipped;
        int length = source[at..].IndexOfAny(separators);
        end = length < 0 ? source.Length : at + length;
        return skipped >= 0;
    }

    /// <summary>Moves the end of an item over the words that follow it, up to the next one that holds <paramref name="marker"/>.</summary>
    public static int Extend(ReadOnlySpan<byte> source, int end, ReadOnlySpan<byte> separators, byte marker)
    {
        int at = end;
        while (Next(source, ref at, separators, out int wordEnd) && !source[at..wordEnd].Contains(marker))
        {
            at = wordEnd;
            end = wordEnd;
        }

        return end;
    }

    /// <summary>Writes a separator before any word but the first, and gives the offset after it.</summary>
    public static int Separate(Span<byte> destination, int at, ref bool isFirst, byte separator)
    {
        if (!isFirst)
        {
            destination[at++] = separator;
        }

        isFirst = false;
        return at;
    }
}
