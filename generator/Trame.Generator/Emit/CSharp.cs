using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Trame.Language.Text;

namespace Trame.Generator.Emit;

/// <summary>Turns a spec's text into C# literals and XML, where it stays text.</summary>
internal static class CSharp
{
    public static string String(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Bool(bool value) => value ? "true" : "false";

    public static string Byte(char value) =>
        value is >= ' ' and <= '~' ? $"(byte){SymbolDisplay.FormatLiteral(value, quote: true)}" : $"0x{(int)value:X2}";

    /// <summary>An expression of type ReadOnlySpan&lt;byte&gt; that allocates nothing.</summary>
    public static string Bytes(string bytes) =>
        bytes.All(code => code <= '\u007F')
            ? $"{String(bytes)}u8"
            : $"({Known.Bytes})new byte[] {{ {string.Join(", ", bytes.Select(code => $"0x{(int)code:X2}"))} }}";

    public static string Number(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Decimal(decimal value) => Number(value) + "m";

    public static string Hex(ulong value) => $"0x{value:X}";

    public static string Xml(string text) => Printable.Of(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>A sum of terms, with the constant ones added up.</summary>
    public static string Sum(IEnumerable<string> terms)
    {
        ILookup<bool, string> byKind = terms.ToLookup(term =>
            int.TryParse(term, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _)
        );
        long constant = Math.Min(byKind[true].Sum(term => long.Parse(term, CultureInfo.InvariantCulture)), Limits.MessageBytes);
        return string.Join(" + ", constant != 0 || !byKind[false].Any() ? byKind[false].Prepend(Number(constant)) : byKind[false]);
    }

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
