using System.ComponentModel;
using System.Globalization;

namespace Trame.Codecs;

/// <summary>For generated code: arithmetic on <see cref="decimal"/>, which never rounds as floating point does.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Decimals
{
    private const int MostDigits = 28;

    /// <summary>Ten to a power from -28 to 28. Multiplying by a negative power sets the number of decimals.</summary>
    public static decimal Pow10(long exponent)
    {
        if (exponent <= 0)
        {
            return new decimal(1, 0, 0, isNegative: false, (byte)-Math.Max(exponent, -MostDigits));
        }

        decimal power = 1;
        for (long i = Math.Min(exponent, MostDigits); i > 0; i--)
        {
            power *= 10;
        }

        return power;
    }

    /// <inheritdoc cref="Pow10(long)"/>
    public static decimal? Pow10(long? exponent) => exponent is { } known ? Pow10(known) : null;

    /// <summary>The largest whole number that is not above a value.</summary>
    public static decimal Floor(decimal value) => decimal.Floor(value);

    /// <inheritdoc cref="Floor(decimal)"/>
    public static decimal? Floor(decimal? value) => value is { } known ? decimal.Floor(known) : null;

    /// <summary>Rounds to a number of decimals, halves away from zero.</summary>
    public static decimal Round(decimal value, int places) => decimal.Round(value, places, MidpointRounding.AwayFromZero);

    /// <inheritdoc cref="Round(decimal, int)"/>
    public static decimal? Round(decimal? value, int places) => value is { } known ? Round(known, places) : null;

    /// <summary>The number that a text spells in at most 18 characters, with any spaces around them; or null.</summary>
    public static decimal? FromText(string? text)
    {
        const int LongestNumber = 18;
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        ReadOnlySpan<char> digits = text.AsSpan().Trim();
        return digits.Length <= LongestNumber && decimal.TryParse(digits, Style, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;
    }

    /// <summary>Whether a value needs no more than a number of decimals.</summary>
    public static bool HasPlaces(decimal value, int places) => decimal.Round(value, places) == value;

    /// <summary>The double that is written as a float is, so that 0.1f does not show as 0.10000000149.</summary>
    public static double Widen(float value) => double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    internal static int WriteMagnitude(Span<byte> destination, decimal value, int places)
    {
        decimal magnitude = Math.Abs(value);
        Span<char> format = stackalloc char[3];
        format[0] = 'F';
        (places < 0 ? magnitude.Scale : places).TryFormat(format[1..], out _, "D2", CultureInfo.InvariantCulture);
        magnitude.TryFormat(destination, out int written, format, CultureInfo.InvariantCulture);
        return written;
    }
}
