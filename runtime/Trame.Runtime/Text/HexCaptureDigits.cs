namespace Trame.Text;

/// <summary>Plain hex: <c>01 30</c>, <c>0x01,0x30</c>, <c>01-30</c>, <c>01H</c>, <c>0130</c>, <c>\x01\x30</c>.</summary>
internal sealed class HexCaptureDigits(HexCaptureText text) : HexCaptureForm
{
    // The digits of the group under way. A group can be longer than any window.
    private long _digits;

    /// <summary>Whether a line has only the characters of this form.</summary>
    public static bool Recognises(ReadOnlySpan<char> line) => Array.TrueForAll(line.ToArray(), IsOfThisForm);

    public override int Convert(Span<byte> output)
    {
        ReadOnlySpan<char> unread = text.Unread;
        int settled = text.Settled;
        int at = 0;
        int written = 0;
        while (at < settled && written < output.Length)
        {
            char first = unread[at];
            bool isPair = char.IsAsciiHexDigit(first) && IsDigitAt(unread, at + 1);
            if (isPair && (_digits > 0 || !IsPaddedForAssembler(unread[at..])))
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

    private static bool IsOfThisForm(char character) =>
        char.IsAsciiHexDigit(character) || IsSeparator(character) || character is 'x' or 'X' or 'h' or 'H' or '\\';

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
            return ReadPrefixedByte(rest, at, out value);
        }

        bool startsGroup = _digits == 0 && IsDigitAt(rest, 0);
        if (startsGroup && rest is [_, 'h' or 'H', ..])
        {
            value = ValueOf('0', rest[0]);
            return "FH".Length;
        }

        if (startsGroup && IsDigitAt(rest, 1) && IsPaddedForAssembler(rest))
        {
            value = ValueOf(rest[1], rest[2]);
            return "0FFH".Length;
        }

        throw Malformed(rest, at);
    }

    private int ReadPrefixedByte(ReadOnlySpan<char> rest, int at, out byte value)
    {
        const int PrefixLength = 2;
        ReadOnlySpan<char> digits = rest[PrefixLength..];
        if (!IsDigitAt(digits, 0))
        {
            string prefix = rest[..PrefixLength].ToString();
            throw text.Error(at, $"no hex digit follows '{prefix}'.");
        }

        int count = IsDigitAt(digits, 1) ? 2 : 1;
        value = count == 2 ? ValueOf(digits[0], digits[1]) : ValueOf('0', digits[0]);
        _digits = count;
        return PrefixLength + count;
    }

    private FormatException Malformed(ReadOnlySpan<char> rest, int at)
    {
        if (!IsDigitAt(rest, 0))
        {
            return text.NotHex(at, rest[0]);
        }

        bool endsGroup = rest.Length == 1 || IsSeparator(rest[1]) || rest[1] is 'h' or 'H';
        return endsGroup
            ? text.Error(at - _digits, $"this group has an odd number of hex digits ({_digits + 1}). Write each byte with two.")
            : text.NotHex(at + 1, rest[1]);
    }
}
