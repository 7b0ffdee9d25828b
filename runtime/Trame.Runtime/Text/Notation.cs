using System.Text;

namespace Trame.Text;

/// <summary>
/// Bytes as standards print them: <c>&lt;SOH&gt;0101&lt;GS&gt;</c>. The text is printable ASCII, and reads back to the same bytes.
/// </summary>
public static class Notation
{
    private const byte Space = 0x20;
    private const byte Delete = 0x7F;
    private const string LongestName = "<0x00>";

    private static readonly string[] ControlNames =
        "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US".Split(' ');

    /// <summary>Writes bytes with control characters named, and bytes above 127 as <c>&lt;0x80&gt;</c>.</summary>
    public static string Format(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        string latin1 = Encoding.Latin1.GetString(bytes);
        for (int i = 0; i < bytes.Length; i++)
        {
            // A "<" that starts a name would read back as the byte of that name.
            bool needsName = bytes[i] is < Space or >= Delete || TryReadName(latin1.AsSpan(i), out _, out _);
            if (needsName)
            {
                text.Append('<').Append(NameOf(bytes[i])).Append('>');
            }
            else
            {
                text.Append(latin1[i]);
            }
        }

        return text.ToString();
    }

    /// <summary>Reads what <see cref="Format"/> writes. A <c>&lt;</c> that starts no name is itself.</summary>
    /// <exception cref="FormatException">A character is not ASCII.</exception>
    public static byte[] Parse(ReadOnlySpan<char> text)
    {
        var bytes = new List<byte>(text.Length);
        for (int i = 0; i < text.Length; )
        {
            if (!TryReadName(text[i..], out byte value, out int length))
            {
                value = AsciiAt(text, i);
                length = 1;
            }

            bytes.Add(value);
            i += length;
        }

        return [.. bytes];
    }

    /// <summary>
    /// Reads a byte's name, such as <c>&lt;STX&gt;</c>, <c>&lt;SP&gt;</c> or <c>&lt;0x80&gt;</c>, at the start of a text.
    /// </summary>
    public static bool TryReadName(ReadOnlySpan<char> text, out byte value, out int length)
    {
        value = 0;
        ReadOnlySpan<char> start = text[..Math.Min(text.Length, LongestName.Length)];
        length = start.StartsWith("<") ? start.IndexOf('>') + 1 : 0;
        if (length == 0)
        {
            return false;
        }

        string name = text[1..(length - 1)].ToString();
        int code = name switch
        {
            "DEL" => Delete,
            "SP" => Space,
            ['0', 'x', var high, var low] when char.IsAsciiHexDigit(high) && char.IsAsciiHexDigit(low) => Convert.ToByte(name[2..], 16),
            _ => Array.IndexOf(ControlNames, name),
        };
        value = (byte)code;
        return code >= 0;
    }

    /// <summary>Reads a text of any characters, in which control characters may be named.</summary>
    internal static string ParseText(ReadOnlySpan<char> typed)
    {
        var text = new StringBuilder(typed.Length);
        while (!typed.IsEmpty)
        {
            bool isName = TryReadName(typed, out byte value, out int length);
            text.Append(isName ? (char)value : typed[0]);
            typed = typed[(isName ? length : 1)..];
        }
        return text.ToString();
    }

    /// <summary>Bytes as pairs of hex digits, with spaces between them.</summary>
    internal static string InHex(ReadOnlySpan<byte> bytes, string prefix = "") =>
        string.Join(' ', bytes.ToArray().Select(value => FormattableString.Invariant($"{prefix}{value:X2}")));

    /// <summary>Bytes between quotes, which one named byte does without.</summary>
    internal static string Quote(ReadOnlySpan<byte> bytes)
    {
        string text = Format(bytes);
        bool isOneName = bytes.Length == 1 && text.Length > 1;
        return isOneName ? text : $"\"{text}\"";
    }

    /// <summary>Text between quotes. Unlike bytes, it may hold characters that no byte stands for.</summary>
    internal static string QuoteText(string text)
    {
        string printable = string.Concat(text.Select(FormatCharacter));
        return $"\"{printable}\"";
    }

    internal static string FormatCharacter(char character) =>
        character <= byte.MaxValue ? Format([(byte)character]) : FormattableString.Invariant($"<U+{(int)character:X4}>");

    /// <summary>Bytes as a spec writes them: <c>STX "P" 0xFF</c>.</summary>
    internal static string AsInSpec(ReadOnlySpan<byte> bytes)
    {
        var parts = new List<string>();
        while (!bytes.IsEmpty)
        {
            int unprintable = bytes.IndexOfAnyExceptInRange((byte)' ', (byte)'~');
            int printable = unprintable < 0 ? bytes.Length : unprintable;
            string text = Encoding.ASCII.GetString(bytes[..printable]);
            parts.Add(printable > 0 ? $"\"{text}\"" : NameOf(bytes[0]));
            bytes = bytes[Math.Max(printable, 1)..];
        }

        return string.Join(' ', parts);
    }

    private static byte AsciiAt(ReadOnlySpan<char> text, int index)
    {
        int code = text[index];
        if (code > Delete)
        {
            string problem = FormattableString.Invariant($"Character {index + 1}, U+{code:X4}, is not ASCII.");
            throw new FormatException($"{problem} Write a byte above 127 as <0xE9>.");
        }

        return (byte)code;
    }

    private static string NameOf(byte value) =>
        value switch
        {
            < Space => ControlNames[value],
            Delete => "DEL",
            _ => FormattableString.Invariant($"0x{value:X2}"),
        };
}
