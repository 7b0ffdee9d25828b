using System.Buffers.Binary;
using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: whole numbers in decimal digits. A read that fails leaves <c>at</c> on the byte at fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Digits
{
    /// <summary>An array, since code that is not yet optimised allocates for each span of constant ints.</summary>
    private static readonly int[] Powers = [0, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

    /// <summary>Reads as many digits as there are, from <paramref name="min"/> to <paramref name="max"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> source, ref int at, int min, int max, bool isFinal, out long value)
    {
        if (max <= 4 && Holds(source, at, 4))
        {
            uint digits = BinaryPrimitives.ReadUInt32LittleEndian(source.Slice(at, 4)) ^ PackedDigits.FourZeros;

            // The run ends at the first byte that is no digit, or at a bit that is set where the field must end.
            uint limit = max < 4 ? 1u << (8 * max) : 0;
            uint found = (uint)BitOperations.TrailingZeroCount(PackedDigits.NonDigits(digits) | limit) / 8;

            // A shift counts modulo 32, so this pushes out what follows the run and leaves leading zeros.
            value = PackedDigits.Join(digits << (-8 * (int)found));
            at += (int)found;
            return found >= min;
        }

        (int count, value) = ReadRun(source, at, max);
        at += count;
        return count == max || (count >= min && (isFinal || at < source.Length));
    }

    /// <summary>Reads exactly <paramref name="width"/> digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadFixed(ReadOnlySpan<byte> source, ref int at, int width, out long value)
    {
        if (TryReadEight(source, ref at, width, out value))
        {
            return true;
        }

        (int count, value) = ReadRun(source, at, width);
        at += count;
        return count == width;
    }

    /// <summary>Reads one digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadOne(ReadOnlySpan<byte> source, ref int at, out long value)
    {
        int here = at;
        if ((uint)here < (uint)source.Length)
        {
            uint digit = (uint)(source[here] - '0');
            if (digit <= 9)
            {
                value = digit;
                at = here + 1;
                return true;
            }
        }

        value = 0;
        return false;
    }

    /// <summary>Reads two digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadTwo(ReadOnlySpan<byte> source, ref int at, out long value)
    {
        // It calls nothing, since the JIT inlines only so much into one method.
        value = 0;
        if ((uint)at >= (uint)source.Length || (uint)(source[at] - '0') is not (<= 9 and var tens))
        {
            return false;
        }

        at++;
        if ((uint)at >= (uint)source.Length || (uint)(source[at] - '0') is not (<= 9 and var units))
        {
            return false;
        }

        at++;
        value = (tens * 10) + units;
        return true;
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
        // Most are written with zeros.
        if (TryReadEight(source, ref at, width, out value))
        {
            return true;
        }

        // Nothing goes to this call by reference, so that the caller's locals can stay in registers.
        (int end, value) = ReadAfterPadding(source, at, width, pad, allowMinus);
        bool isWhole = end == at + width;
        at = end;
        return isWhole;
    }

    /// <summary>Reads a sign that has a column of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadSign(ReadOnlySpan<byte> source, ref int at, byte plus, out bool isNegative)
    {
        int sign = (uint)at < (uint)source.Length ? source[at] : -1;
        isNegative = sign == '-';

        // One test for both signs, since either may come.
        if ((sign ^ '-') * (sign ^ plus) != 0)
        {
            return false;
        }

        at++;
        return true;
    }

    /// <summary>Writes a sign that has a column of its own, and gives the offset after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteSign(Span<byte> destination, int at, bool isNegative, byte plus) =>
        Literals.Write(destination, at, isNegative ? (byte)'-' : plus);

    /// <summary>A number without its sign. It has no branch, since either sign may come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Magnitude(long value) => (value ^ (value >> 63)) - (value >> 63);

    /// <summary>Whether a number, with its minus, takes no more than <paramref name="width"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(long value, int width) =>
        ((uint)width < (uint)Powers.Length && (ulong)value < (uint)Powers[width]) || MeasureLong(value) <= width;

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
        if (width is < 4 or > 8)
        {
            return WritePadded(destination, at, value, width, (byte)'0');
        }

        // Two stores that overlap cover any of these widths.
        ulong digits = PackedDigits.SplitEight((uint)value) ^ PackedDigits.Zeros;
        BinaryPrimitives.WriteUInt32LittleEndian(destination.Slice(at, 4), (uint)(digits >> (-8 * width)));
        BinaryPrimitives.WriteUInt32LittleEndian(destination.Slice(at + width - 4, 4), (uint)(digits >> 32));
        return at + width;
    }

    /// <summary>Writes a number that is not negative in 4 to 6 digits, and gives the offset after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteFourToSix(Span<byte> destination, int at, long value, int width)
    {
        (uint high, uint rest) = Math.DivRem((uint)value, 10_000);
        (uint middle, uint low) = Math.DivRem(rest, 100);

        // The last four cover what the first two have too many.
        Span<byte> field = destination.Slice(at, width);
        BinaryPrimitives.WriteUInt16LittleEndian(field, (ushort)(PackedDigits.Pair(high) >> (8 * (6 - width))));
        BinaryPrimitives.WriteUInt32LittleEndian(field[^4..], PackedDigits.Pair(middle) | (PackedDigits.Pair(low) << 16));
        return at + width;
    }

    /// <summary>Writes 0 to 9999, padded with zeros to at least <paramref name="min"/> digits, and gives the offset after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteShort(Span<byte> destination, int at, long value, int min)
    {
        uint digits = PackedDigits.SplitFour((uint)value);

        // Leading zeros are left out, up to a bit that is set where the padding must start.
        int unused = BitOperations.TrailingZeroCount(digits | (1u << (32 - (8 * min)))) >> 3;
        digits ^= PackedDigits.FourZeros;
        if (unused == 3)
        {
            return Literals.Write(destination, at, (byte)(digits >> 24));
        }

        BinaryPrimitives.WriteUInt16LittleEndian(destination.Slice(at, 2), (ushort)(digits >> (8 * unused)));
        BinaryPrimitives.WriteUInt16LittleEndian(destination.Slice(at + 2 - unused, 2), (ushort)(digits >> 16));
        return at + 4 - unused;
    }

    /// <summary>Writes one digit, and gives the offset after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteOne(Span<byte> destination, int at, long value) => Literals.Write(destination, at, (byte)('0' + value));

    /// <summary>Writes two digits, and gives the offset after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteTwo(Span<byte> destination, int at, long value)
    {
        ushort digits = (ushort)PackedDigits.Pair((uint)value);
        BinaryPrimitives.WriteUInt16LittleEndian(destination.Slice(at, 2), digits);
        return at + 2;
    }

    /// <summary>Writes any number with any padding, and gives the offset after it.</summary>
    /// <remarks>A minus goes before zeros, and after other padding.</remarks>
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
        } while (rest > 0);

        if (value < 0)
        {
            field[pad == '0' ? 0 : next - 1] = (byte)'-';
        }

        return at + width;
    }

    /// <summary>Reads up to eight digits at once, if they are all digits and there are eight bytes to look at. Otherwise it stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadEight(ReadOnlySpan<byte> source, ref int at, int width, out long value)
    {
        if (width <= 8 && Holds(source, at, 8))
        {
            // A shift counts modulo 64, so this pushes out what follows the field and leaves leading zeros.
            ulong digits = (BinaryPrimitives.ReadUInt64LittleEndian(source.Slice(at, 8)) ^ PackedDigits.Zeros) << (-8 * width);
            if (PackedDigits.NonDigits(digits) == 0)
            {
                value = PackedDigits.Join(digits);
                at += width;
                return true;
            }
        }

        value = 0;
        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int End, long Value) ReadAfterPadding(ReadOnlySpan<byte> source, int at, int width, byte pad, bool allowMinus)
    {
        while (width > 1 && Literals.TryRead(source, ref at, pad))
        {
            width--;
        }
        _ = allowMinus
            ? TryReadSigned(source, ref at, width, width, isFinal: true, out long value)
            : TryReadFixed(source, ref at, width, out value);
        return (at, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(ReadOnlySpan<byte> source, int at, int count) => (ulong)(uint)at + (uint)count <= (uint)source.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Count, long Value) ReadRun(ReadOnlySpan<byte> source, int at, int max)
    {
        int count = 0;
        long total = 0;
        for (; count < max && (uint)(at + count) < (uint)source.Length; count++)
        {
            uint digit = (uint)(source[at + count] - '0');
            if (digit > 9)
            {
                break;
            }

            total = (total * 10) + digit;
        }

        return (count, total);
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
