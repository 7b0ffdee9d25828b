using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit;

/// <summary>Turns a spec's text and numbers into C# literals and XML, where text stays text.</summary>
internal static class CSharp
{
    public static string String(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Char(char value) => SymbolDisplay.FormatLiteral(value, quote: true);

    public static string Bool(bool value) => value ? "true" : "false";

    public static string Byte(char value) => ByteSet.PrintableAscii.Contains(value) ? $"(byte){Char(value)}" : HexByte(value);

    public static string HexByte(char value) => $"0x{(int)value:X2}";

    /// <summary>An expression of type ReadOnlySpan&lt;byte&gt; that allocates nothing.</summary>
    public static string Bytes(string bytes)
    {
        if (IsAscii(bytes))
        {
            return String(bytes) + "u8";
        }

        string elements = Commas(bytes.Select(HexByte));
        return $"({Known.Bytes})new byte[] {{ {elements} }}";
    }

    /// <summary>Whether a <c>u8</c> literal can hold these bytes. It would write any other as two.</summary>
    public static bool IsAscii(string bytes) => bytes.All(code => ByteSet.Ascii.Contains(code));

    /// <summary>An alphabet as the runtime takes it: each range as first, hyphen, last.</summary>
    public static string Ranges(ByteSet set)
    {
        IEnumerable<string> ranges = set.Ranges.Select(range => $"{range.First}-{range.Last}");
        return String(string.Concat(ranges));
    }

    /// <summary>Any number that can be negative goes through here, since some cultures have a minus that C# does not know.</summary>
    public static string Number(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Decimal(decimal value) => Number(value) + "m";

    public static string Hex(ulong value) => $"0x{value:X}";

    public static string ULong(ulong value) => Hex(value) + "UL";

    public static string Commas(IEnumerable<string> parts) => string.Join(", ", parts);

    public static string Xml(string text) => Printable.Of(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>A pattern for the values outside some bounds, or null when there is no bound.</summary>
    public static string? Outside(string? min, string? max) =>
        (min, max) switch
        {
            (null, null) => null,
            (_, null) => $"< {min}",
            (null, _) => $"> {max}",
            _ => $"< {min} or > {max}",
        };
}
