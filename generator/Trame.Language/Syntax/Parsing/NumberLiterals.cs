using System.Globalization;

namespace Trame.Language.Syntax;

/// <summary>Reads the words that start with a digit. Each method gives null for a word that is not of its kind.</summary>
internal static class NumberLiterals
{
    private const int MostBinaryDigits = 64;

    // A decimal rounds what is longer.
    private const int MostDecimalCharacters = 28;

    private const int LargestDurationCount = 1_000_000;

    private static readonly char[] UnitLetters = ['m', 's', 'i', 'n', 'h'];

    /// <summary><c>42</c>, <c>1.5</c>, <c>0x2A</c> or <c>0b101</c>, with underscores anywhere.</summary>
    public static decimal? Number(string word)
    {
        string text = word.Replace("_", "");
        if (text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            return Hexadecimal(text.Substring("0x".Length));
        }

        if (text.StartsWith("0b", StringComparison.Ordinal))
        {
            return Binary(text.Substring("0b".Length));
        }

        bool isNumber = decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal number);
        return isNumber && text.Length <= MostDecimalCharacters ? number : null;
    }

    /// <summary><c>500ms</c>, <c>2s</c>, <c>5min</c> or <c>1h</c>, in milliseconds.</summary>
    public static decimal? Duration(string word)
    {
        string digits = word.TrimEnd(UnitLetters);
        int? unit = word.Substring(digits.Length) switch
        {
            "ms" => 1,
            "s" => 1000,
            "min" => 60_000,
            "h" => 3_600_000,
            _ => null,
        };
        if (unit is null)
        {
            return null;
        }

        decimal? count = Number(digits);
        return count <= LargestDurationCount ? count * unit : null;
    }

    private static decimal? Hexadecimal(string digits) =>
        ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong value) ? value : null;

    private static decimal? Binary(string digits)
    {
        bool isBinary = digits.Length is > 0 and <= MostBinaryDigits && digits.All(digit => digit is '0' or '1');
        return isBinary ? Convert.ToUInt64(digits, fromBase: 2) : null;
    }
}
