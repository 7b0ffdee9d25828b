namespace Trame.Text;

/// <summary>Frames typed in <see cref="Notation"/>. Line ends are not data, and every other character is.</summary>
internal sealed class HexCaptureTyped(HexCaptureText text) : HexCaptureForm
{
    private const int LongestName = 6;

    // Names by their packed characters. Looking one up in the notation allocates, and a capture repeats the same few.
    private readonly Dictionary<long, byte> _names = [];

    public static bool HasName(ReadOnlySpan<char> text)
    {
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] != '<')
            {
                continue;
            }

            if (Notation.TryReadName(text[at..], out _, out _) || IsNameInWrongCase(text[at..]))
            {
                return true;
            }
        }

        return false;
    }

    public override int Convert(Span<byte> output)
    {
        ReadOnlySpan<char> unread = text.Unread;
        int settled = text.Settled;
        int at = 0;
        int written = 0;
        while (at < settled && written < output.Length)
        {
            char character = unread[at];
            int length = 1;
            if (character is not ('\r' or '\n' or '\uFEFF'))
            {
                output[written++] = character switch
                {
                    '<' => ReadName(unread, at, out length),
                    <= '\u007F' => (byte)character,
                    _ => throw text.Error(at, $"{HexCaptureText.Describe(character)} is not ASCII. Write a byte above 127 as <0xE9>."),
                };
            }

            at += length;
        }

        text.Advance(at);
        return written;
    }

    private static bool IsNameInWrongCase(ReadOnlySpan<char> text)
    {
        Span<char> upper = stackalloc char[Math.Min(text.Length, LongestName)];
        text[..upper.Length].ToUpperInvariant(upper);
        return Notation.TryReadName(upper, out _, out _);
    }

    private byte ReadName(ReadOnlySpan<char> unread, int at, out int length)
    {
        ReadOnlySpan<char> rest = unread[at..Math.Min(unread.Length, at + LongestName)];
        length = rest.IndexOf('>') + 1;
        long key = length;
        foreach (char character in rest[..length])
        {
            key = (key << 8) | Math.Min(character, 0xFFu);
        }

        if (_names.TryGetValue(key, out byte value))
        {
            return value;
        }

        if (Notation.TryReadName(rest, out value, out length))
        {
            _names[key] = value;
            return value;
        }

        if (IsNameInWrongCase(rest))
        {
            throw text.Error(at, $"a control character's name is written in capitals. For a plain '<', write <0x3C>.");
        }

        length = 1;
        return (byte)'<';
    }
}
