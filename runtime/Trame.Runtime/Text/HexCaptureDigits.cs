namespace Trame.Text;

/// <summary>Plain hex: <c>01 30</c>, <c>0x01,0x30</c>, <c>01-30</c>, <c>01H</c>, <c>0130</c>, <c>\x01\x30</c>.</summary>
internal sealed class HexCaptureDigits(HexCaptureText text) : HexCaptureForm
{
    // The digits of the group under way. A group can be longer than any window.
    private long _digits;

    /// <summary>Whether a line has only the characters of this form.</summary>
    public static bool Recognises(ReadOnlySpan<char> line) =>
        line.ToArray()
            .All(character => char.IsAsciiHexDigit(character) || IsSeparator(character) || character is 'x' or 'X' or 'h' or 'H' or '\\');

    public override int Convert(Span<byte> output)
    {
        ReadOnlySpan<char> unread = text.Unread;
        int settled = text.Settled,
            at = 0,
            written = 0;
        while (at < settled && written < output.Length)
        {
            char first = unread[at];
            if (char.IsAsciiHexDigit(first) && IsDigitAt(unread, at + 1) && !(_digits == 0 && IsPaddedForAssembler(unread[at..])))
            {
                output[written++] = ValueOf(first, unread[at + 1]);
                _digits += 2;
                at += 2;
            }
            else if (IsSeparator(first) || (first is 'h' or 'H' && _digits > 0))
            {
                _digits = 0;
                at++;
            }
            else
            {
                at += ReadMarkedByte(unread, at, out output[written++]);
            }
        }

        text.Advance(at);
        return written;
    }

    private static bool IsDigitAt(ReadOnlySpan<char> text, int at) => at < text.Length && char.IsAsciiHexDigit(text[at]);

    private static bool IsSeparator(char character) =>
        character is ' ' or ',' or '-' or ':' or ';' or '{' or '}' or '[' or ']' or '\u2011' or '\u2013' or '\uFEFF'
        || char.IsWhiteSpace(character);

    // Assemblers want 0FFH for FF.
    private static bool IsPaddedForAssembler(ReadOnlySpan<char> text) =>
        text is ['0', _, var low, 'h' or 'H', ..] && char.IsAsciiHexDigit(low);

    /// <summary>Reads a byte with a prefix or a suffix, which makes even one digit unambiguous, and gives its length.</summary>
    private int ReadMarkedByte(ReadOnlySpan<char> unread, int at, out byte value)
    {
        ReadOnlySpan<char> rest = unread[at..];
        if (rest is ['0' or '\\', 'x' or 'X', ..])
        {
            _digits = IsDigitAt(rest, 2)
                ? IsDigitAt(rest, 3)
                    ? 2
                    : 1
                : throw text.Error(at, $"no hex digit follows '{rest[..2].ToString()}'.");
            value = _digits == 2 ? ValueOf(rest[2], rest[3]) : ValueOf('0', rest[2]);
            return 2 + (int)_digits;
        }

        if (_digits == 0 && IsDigitAt(rest, 0) && (rest is [_, 'h' or 'H', ..] || (IsDigitAt(rest, 1) && IsPaddedForAssembler(rest))))
        {
            bool isPadded = IsDigitAt(rest, 1);
            value = isPadded ? ValueOf(rest[1], rest[2]) : ValueOf('0', rest[0]);
            return isPadded ? 4 : 2;
        }

        int fault = IsDigitAt(rest, 0) ? 1 : 0;
        throw fault == 1 && (rest.Length == 1 || IsSeparator(rest[1]) || rest[1] is 'h' or 'H')
            ? text.Error(at - _digits, $"this group has an odd number of hex digits ({_digits + 1}). Write each byte with two.")
            : text.Error(at + fault, $"{HexCaptureText.Describe(rest[fault])} is not a hex digit.");
    }
}
