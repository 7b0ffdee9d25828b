using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: a number written with a decimal point.</summary>
/// <param name="minWidth">The fewest bytes, sign and point included.</param>
/// <param name="places">The number of decimals, or -1 for as many as the value has.</param>
/// <param name="whole">The fewest digits written before the point.</param>
/// <param name="point">The decimal point.</param>
/// <param name="pad">What fills the field on the left.</param>
/// <param name="readPad">The padding that is read besides zeros.</param>
/// <param name="plus">The sign of a number that is not negative, when the sign has a column of its own; otherwise 0.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DecimalFormat(int minWidth, int places, int whole, byte point, byte pad, byte readPad, byte plus)
{
    private const int LongestMagnitude = 64;

    /// <summary>Reads a field of at most 28 bytes.</summary>
    public bool TryParse(ReadOnlySpan<byte> field, out decimal value)
    {
        value = 0;
        bool isNegative = false;
        if (plus != 0)
        {
            isNegative = field.StartsWith("-"u8);
            if (!isNegative && !field.StartsWith([plus]))
            {
                return false;
            }

            field = field[1..];
        }

        field = readPad == '0' ? field : field.TrimStart(readPad);
        if (plus == 0 && field.StartsWith("-"u8))
        {
            isNegative = true;
            field = field[1..];
        }

        int pointAt = field.IndexOf(point);
        int decimals = pointAt < 0 ? 0 : field.Length - pointAt - 1;
        if (field.Length == (pointAt < 0 ? 0 : 1) || (places >= 0 && decimals != places))
        {
            return false;
        }

        UInt128 digits = 0;
        for (int i = 0; i < field.Length; i++)
        {
            if (i != pointAt)
            {
                if (!char.IsAsciiDigit((char)field[i]))
                {
                    return false;
                }

                digits = (digits * 10) + (uint)(field[i] - '0');
            }
        }

        value = new decimal(
            (int)(uint)digits,
            (int)(uint)(digits >> 32),
            (int)(uint)(digits >> 64),
            isNegative && digits != 0,
            (byte)decimals
        );
        return true;
    }

    /// <summary>How many bytes a value takes.</summary>
    public int Measure(decimal value)
    {
        Span<byte> magnitude = stackalloc byte[LongestMagnitude];
        magnitude = magnitude[..Decimals.WriteMagnitude(magnitude, value, places)];
        return Math.Max(minWidth, magnitude.Length + LeadingZeros(magnitude) + (plus != 0 || value < 0 ? 1 : 0));
    }

    /// <summary>Writes a value, and gives the offset after it.</summary>
    public int Write(Span<byte> destination, int at, decimal value)
    {
        Span<byte> magnitude = stackalloc byte[LongestMagnitude];
        magnitude = magnitude[..Decimals.WriteMagnitude(magnitude, value, places)];
        Span<byte> field = destination.Slice(at, Measure(value));
        int first = field.Length - magnitude.Length - LeadingZeros(magnitude);
        field.Fill((byte)'0');
        field[..first].Fill(pad);
        magnitude.Replace((byte)'.', point);
        magnitude.CopyTo(field[^magnitude.Length..]);
        if (plus != 0 || value < 0)
        {
            field[plus != 0 || pad == '0' ? 0 : first - 1] = value < 0 ? (byte)'-' : plus;
        }

        return at + field.Length;
    }

    private int LeadingZeros(ReadOnlySpan<byte> magnitude) =>
        Math.Max(0, whole - (magnitude.IndexOf((byte)'.') is >= 0 and var digits ? digits : magnitude.Length));
}
