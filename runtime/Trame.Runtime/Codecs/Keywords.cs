using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: fixed bytes whose letters of ASCII are read in any case.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Keywords
{
    private const int CaseBit = 0x20;

    /// <inheritdoc cref="Literals.Choose"/>
    public static bool Choose(ReadOnlySpan<byte> source, ref int at, bool isFinal, ReadOnlySpan<byte> spelling)
    {
        int alike = CountAlike(source[at..], spelling);
        bool isAtEnd = at + alike == source.Length;
        bool isUndecided = !isFinal && isAtEnd && (alike < spelling.Length || spelling.IsEmpty);
        if (isUndecided || alike == spelling.Length)
        {
            at += alike;
        }
        return !isUndecided && alike == spelling.Length;
    }

    /// <summary>Whether some bytes start with a keyword.</summary>
    public static bool StartsWith(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> spelling) => CountAlike(bytes, spelling) == spelling.Length;

    /// <summary>Whether some bytes are a keyword.</summary>
    public static bool Is(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> spelling) =>
        bytes.Length == spelling.Length && StartsWith(bytes, spelling);

    /// <summary>A text with its letters of ASCII as capitals.</summary>
    public static string InCapitals(string text) => string.Concat(text.Select(character => (char)Capital(character)));

    private static int Capital(int code) => char.IsAsciiLetter((char)code) ? code & ~CaseBit : code;

    private static int CountAlike(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> spelling)
    {
        int count = 0;
        while (count < bytes.Length && count < spelling.Length && Capital(bytes[count]) == Capital(spelling[count]))
        {
            count++;
        }
        return count;
    }
}
