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

    private bool HasSignColumn => plus != 0;

    /// <summary>Reads a field of at most 28 bytes.</summary>
    public bool TryParse(ReadOnlySpan<byte> field, out decimal value)
    {
        value = 0;
        bool isNegative = false;
        if (HasSignColumn)
        {
            isNegative = field.StartsWith("-"u8);
            if (!isNegative && !field.StartsWith([plus]))
            {
                return false;
            }

            field = field[1..];
        }

        field = readPad == '0' ? field : field.TrimStart(readPad);
        if (!HasSignColumn && field.StartsWith("-"u8))
        {
            isNegative = true;
            field = field[1..];
        }

        int pointAt = field.IndexOf(point);
        int decimals = pointAt < 0 ? 0 : field.Length - pointAt - 1;
        int digitCount = pointAt < 0 ? field.Length : field.Length - 1;
        if (digitCount == 0 || (places >= 0 && decimals != places))
        {
            return false;
        }

        UInt128 digits = 0;
        for (int i = 0; i < field.Length; i++)
        {
            if (i == pointAt)
            {
                continue;
            }

            if (!char.IsAsciiDigit((char)field[i]))
            {
                return false;
            }

            digits = (digits * 10) + (uint)(field[i] - '0');
        }

        // A decimal is 96 bits of digits and a scale, so the places that were written are kept.
        int low = (int)(uint)digits;
        int middle = (int)(uint)(digits >> 32);
        int high = (int)(uint)(digits >> 64);
        value = new decimal(low, middle, high, isNegative && digits != 0, scale: (byte)decimals);
        return true;
    }

    /// <summary>How many bytes a value takes.</summary>
    public int Measure(decimal value)
    {
        Span<byte> magnitude = stackalloc byte[LongestMagnitude];
        magnitude = magnitude[..Decimals.WriteMagnitude(magnitude, value, places)];
        int signWidth = HasSignColumn || value < 0 ? 1 : 0;
        return Math.Max(minWidth, signWidth + LeadingZeros(magnitude) + magnitude.Length);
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
        if (HasSignColumn || value < 0)
        {
            // A minus goes before zeros, and after any other padding.
            int signAt = HasSignColumn || pad == '0' ? 0 : first - 1;
            field[signAt] = value < 0 ? (byte)'-' : plus;
        }

        return at + field.Length;
    }

    private int LeadingZeros(ReadOnlySpan<byte> magnitude)
    {
        int pointAt = magnitude.IndexOf((byte)'.');
        int wholeDigits = pointAt < 0 ? magnitude.Length : pointAt;
        return Math.Max(0, whole - wholeDigits);
    }
}
