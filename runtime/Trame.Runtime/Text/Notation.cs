using System.Globalization;
using System.Text;

namespace Trame.Text;

/// <summary>Bytes as standards print them: <c>&lt;SOH&gt;0101&lt;GS&gt;</c>. The text is printable ASCII, and reads back to the same bytes.</summary>
public static class Notation
{
    private static readonly string[] ControlNames =
    [
        "NUL",
        "SOH",
        "STX",
        "ETX",
        "EOT",
        "ENQ",
        "ACK",
        "BEL",
        "BS",
        "HT",
        "LF",
        "VT",
        "FF",
        "CR",
        "SO",
        "SI",
        "DLE",
        "DC1",
        "DC2",
        "DC3",
        "DC4",
        "NAK",
        "SYN",
        "ETB",
        "CAN",
        "EM",
        "SUB",
        "ESC",
        "FS",
        "GS",
        "RS",
        "US",
    ];

    /// <summary>Writes bytes with control characters named, and bytes above 127 as <c>&lt;0x80&gt;</c>.</summary>
    public static string Format(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        string latin1 = Encoding.Latin1.GetString(bytes);
        for (int i = 0; i < bytes.Length; i++)
        {
            byte value = bytes[i];
            _ = value switch
            {
                < 0x20 => text.Append('<').Append(ControlNames[value]).Append('>'),
                0x7F => text.Append("<DEL>"),
                _ when value > 0x7F || TryReadName(latin1.AsSpan(i), out _, out _) => text.Append(
                    CultureInfo.InvariantCulture,
                    $"<0x{value:X2}>"
                ),
                _ => text.Append((char)value),
            };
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
                value = char.IsAscii(text[i])
                    ? (byte)text[i]
                    : throw new FormatException(
                        FormattableString.Invariant(
                            $"Character {i + 1}, U+{(int)text[i]:X4}, is not ASCII. Write a byte above 127 as <0xE9>."
                        )
                    );
                length = 1;
            }

            bytes.Add(value);
            i += length;
        }

        return [.. bytes];
    }

    /// <summary>Reads a byte's name, such as <c>&lt;STX&gt;</c>, <c>&lt;SP&gt;</c> or <c>&lt;0x80&gt;</c>, at the start of a text.</summary>
    public static bool TryReadName(ReadOnlySpan<char> text, out byte value, out int length)
    {
        value = 0;
        length = text.StartsWith("<") ? text[..Math.Min(text.Length, "<0x00>".Length)].IndexOf('>') + 1 : 0;
        if (length == 0)
        {
            return false;
        }

        string name = text[1..(length - 1)].ToString();
        int code = name switch
        {
            "DEL" => 0x7F,
            "SP" => 0x20,
            ['0', 'x', var high, var low] when char.IsAsciiHexDigit(high) && char.IsAsciiHexDigit(low) => Convert.ToByte(name[2..], 16),
            _ => Array.IndexOf(ControlNames, name),
        };
        value = (byte)code;
        return code >= 0;
    }

    internal static string Quote(ReadOnlySpan<byte> bytes)
    {
        string text = Format(bytes);
        return bytes.Length == 1 && text.Length > 1 ? text : $"\"{text}\"";
    }
}
