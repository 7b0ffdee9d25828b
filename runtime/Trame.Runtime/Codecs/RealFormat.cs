using System.ComponentModel;
using System.Globalization;

namespace Trame.Codecs;

/// <summary>For generated code: a number in characters that may have an exponent. Any such form is read.</summary>
/// <param name="places">The decimals that are written before an exponent, or null for the shortest form that reads back.</param>
/// <param name="writesPlus">Whether a number that is not negative is written with a sign too.</param>
/// <param name="min">The lowest value.</param>
/// <param name="max">The highest value.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RealFormat(int? places, bool writesPlus, double min, double max)
{
    private const int Longest = 32;
    private const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private readonly string _format = places is null ? "R" : FormattableString.Invariant($"E{places}");

    /// <summary>Reads a number within the bounds.</summary>
    public bool TryParse(ReadOnlySpan<byte> field, out double value) =>
        double.TryParse(field, Style, CultureInfo.InvariantCulture, out value) && value >= min && value <= max;

    /// <summary>Whether a value has an allowed width, and is within the bounds once it is rounded.</summary>
    public bool Fits(double value, int minWidth, int maxWidth)
    {
        Span<byte> text = stackalloc byte[Longest];
        int width = Write(text, at: 0, value);
        return width >= minWidth && width <= maxWidth && TryParse(text[..width], out _);
    }

    /// <summary>How many bytes a value takes.</summary>
    public int Measure(double value) => Write(stackalloc byte[Longest], at: 0, value);

    /// <summary>Writes a value, and gives the offset after it.</summary>
    public int Write(Span<byte> destination, int at, double value)
    {
        Span<byte> text = stackalloc byte[Longest];
        value.TryFormat(text, out int length, _format, CultureInfo.InvariantCulture);
        if (writesPlus && !double.IsNegative(value))
        {
            destination[at++] = (byte)'+';
        }

        // Instruments write two digits of exponent where .NET writes three.
        if (text[..length] is [.., (byte)'E', _, (byte)'0', var tens, var units])
        {
            length--;
            (text[length - 2], text[length - 1]) = (tens, units);
        }
        return Literals.Write(destination, at, text[..length]);
    }
}
