using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: whole numbers in decimal digits. A read that fails leaves <c>at</c> on the byte at fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Digits
{
    private static ReadOnlySpan<int> Powers => [0, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

    /// <summary>Reads as many digits as there are, from <paramref name="min"/> to <paramref name="max"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> source, ref int at, int min, int max, bool isFinal, out long value)
    {
        int next = at;
        int limit = next + max;
        long total = 0;
        uint digit;
        while (next < limit && (uint)next < (uint)source.Length && (digit = (uint)(source[next] - '0')) <= 9)
        {
            total = (total * 10) + digit;
            next++;
        }

        value = total;
        bool enough = next == limit || (next - at >= min && (isFinal || next < source.Length));
        at = next;
        return enough;
    }

    /// <summary>Reads one digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadOne(ReadOnlySpan<byte> source, ref int at, out long value)
    {
        if ((uint)at < (uint)source.Length && (value = (uint)(source[at] - '0')) <= 9)
        {
            at++;
            return true;
        }

        value = 0;
        return false;
    }

    /// <summary>Reads two digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadTwo(ReadOnlySpan<byte> source, ref int at, out long value)
    {
        if (TryReadOne(source, ref at, out long tens) && TryReadOne(source, ref at, out long units))
        {
            value = (tens * 10) + units;
            return true;
        }

        value = 0;
        return false;
    }

    /// <summary>Reads digits with a minus before them when negative. The minus counts in the width.</summary>
    public static bool TryReadSigned(ReadOnlySpan<byte> source, ref int at, int min, int max, bool isFinal, out long value)
    {
        if (max == 1 || !Literals.TryRead(source, ref at, (byte)'-'))
        {
            return TryRead(source, ref at, min, max, isFinal, out value);
        }

        bool read = TryRead(source, ref at, Math.Max(min - 1, 1), max - 1, isFinal, out value);
        value = -value;
        return read;
    }

    /// <summary>Reads a field of fixed width whose digits, at least one, follow padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadPadded(ReadOnlySpan<byte> source, ref int at, int width, byte pad, bool allowMinus, out long value)
    {
        while (width > 1 && Literals.TryRead(source, ref at, pad))
        {
            width--;
        }

        if (allowMinus)
        {
            int next = at;
            bool read = TryReadSigned(source, ref next, width, width, isFinal: true, out long signed);
            (at, value) = (next, signed);
            return read;
        }

        return TryRead(source, ref at, width, width, isFinal: true, out value);
    }

    /// <summary>Reads a sign that has a column of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadSign(ReadOnlySpan<byte> source, ref int at, byte plus, out bool isNegative)
    {
        isNegative = Literals.TryRead(source, ref at, (byte)'-');
        return isNegative || Literals.TryRead(source, ref at, plus);
    }

    /// <summary>Writes a sign that has a column of its own, and gives the offset after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteSign(Span<byte> destination, int at, bool isNegative, byte plus) => Literals.Write(destination, at, isNegative ? (byte)'-' : plus);

    /// <summary>Whether a number, with its minus, takes no more than <paramref name="width"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(long value, int width) => value >= 0 && (uint)width < (uint)Powers.Length ? value < Powers[width] : MeasureLong(value) <= width;

    /// <summary>How many bytes a number takes, with its minus, and at least <paramref name="min"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Measure(long value, int min)
    {
        int width = value switch
        {
            < 0 or >= 10_000 => MeasureLong(value),
            _ => 1 + (value >= 10 ? 1 : 0) + (value >= 100 ? 1 : 0) + (value >= 1000 ? 1 : 0),
        };
        return Math.Max(width, min);
    }

    /// <summary>Writes a number that is not negative, padded with zeros, and gives the offset after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> destination, int at, long value, int width)
    {
        if (width > 9)
        {
            return WritePadded(destination, at, value, width, (byte)'0');
        }

        uint rest = (uint)value;
        if (width == 2)
        {
            uint tens = rest / 10;
            destination[at + 1] = (byte)('0' + rest - (tens * 10));
            destination[at] = (byte)('0' + tens);
            return at + 2;
        }

        Span<byte> digits = destination.Slice(at, width);
        for (int i = digits.Length - 1; i >= 0; i--)
        {
            uint higher = rest / 10;
            digits[i] = (byte)('0' + rest - (higher * 10));
            rest = higher;
        }

        return at + width;
    }

    /// <summary>Writes any number with any padding, and gives the offset after it. A minus goes before zeros and after other padding.</summary>
    public static int WritePadded(Span<byte> destination, int at, long value, int width, byte pad)
    {
        Span<byte> field = destination.Slice(at, width);
        field.Fill(pad);
        int next = width;
        long rest = Math.Abs(value);
        do
        {
            field[--next] = (byte)('0' + (rest % 10));
            rest /= 10;
        }
        while (rest > 0);

        if (value < 0)
        {
            field[pad == '0' ? 0 : next - 1] = (byte)'-';
        }

        return at + width;
    }

    private static int MeasureLong(long value)
    {
        int width = value < 0 ? 2 : 1;
        for (long rest = value / 10; rest != 0; rest /= 10)
        {
            width++;
        }

        return width;
    }
}
