using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: numbers written a nibble at a time. A read that fails leaves <c>at</c> on the byte at fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Nibbles
{
    /// <summary>Reads as many hex digits as there are, in either case, from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public static bool TryReadHex(ReadOnlySpan<byte> source, ref int at, int min, int max, bool isFinal, out ulong value)
    {
        int start = at;
        value = 0;
        for (; at - start < max && at < source.Length; at++)
        {
            int nibble = HexValue(source[at]);
            if (nibble < 0)
            {
                break;
            }

            value = (value << 4) | (uint)nibble;
        }

        // A run that is not full has ended only if something else follows it, or nothing can.
        int count = at - start;
        return count == max || (count >= min && (isFinal || at < source.Length));
    }

    /// <summary>How many hex digits a number takes, and at least <paramref name="min"/>.</summary>
    public static int MeasureHex(ulong value, int min) => Math.Max((BitOperations.Log2(value) / 4) + 1, min);

    /// <summary>Writes the low hex digits of a number, and gives the offset after them.</summary>
    public static int WriteHex(Span<byte> destination, int at, ulong value, int width, bool lowerCase)
    {
        ReadOnlySpan<byte> digits = lowerCase ? "0123456789abcdef"u8 : "0123456789ABCDEF"u8;
        for (int i = width - 1; i >= 0; i--, value >>= 4)
        {
            destination[at + i] = digits[(int)(value & 0xF)];
        }

        return at + width;
    }

    /// <summary>Reads nibbles that were each added to <paramref name="zero"/>, the highest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadOffset(ReadOnlySpan<byte> source, ref int at, int width, byte zero, out ulong value)
    {
        // The usual width, without a loop.
        if (width == 2 && (uint)at + 1 < (uint)source.Length)
        {
            uint high = (uint)(source[at] - zero);
            uint low = (uint)(source[at + 1] - zero);
            if ((high | low) <= 0xF)
            {
                value = (high << 4) | low;
                at += 2;
                return true;
            }
        }

        value = 0;
        for (int i = 0; i < width; i++, at++)
        {
            if ((uint)at >= (uint)source.Length || (uint)(source[at] - zero) > 0xF)
            {
                return false;
            }

            value = (value << 4) | (uint)(source[at] - zero);
        }

        return true;
    }

    /// <summary>Writes nibbles, each added to <paramref name="zero"/>, and gives the offset after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteOffset(Span<byte> destination, int at, ulong value, int width, byte zero)
    {
        if (width == 2)
        {
            destination[at + 1] = (byte)(zero + (value & 0xF));
            destination[at] = (byte)(zero + ((value >> 4) & 0xF));
            return at + 2;
        }
        for (int i = width - 1; i >= 0; i--, value >>= 4)
        {
            destination[at + i] = (byte)(zero + (int)(value & 0xF));
        }

        return at + width;
    }

    /// <summary>Reads packed decimal: two digits in each of <paramref name="size"/> bytes.</summary>
    public static bool TryReadBcd(ReadOnlySpan<byte> source, ref int at, int size, bool littleEndian, out ulong value)
    {
        value = 0;
        ulong weight = 1;
        for (int i = 0; i < size; i++, at++, weight *= 100)
        {
            if (at >= source.Length || source[at] >> 4 > 9 || (source[at] & 0xF) > 9)
            {
                return false;
            }

            ulong pair = (ulong)(((source[at] >> 4) * 10) + (source[at] & 0xF));
            value = littleEndian ? value + (pair * weight) : (value * 100) + pair;
        }

        return true;
    }

    /// <summary>Writes packed decimal, and gives the offset after it.</summary>
    public static int WriteBcd(Span<byte> destination, int at, ulong value, int size, bool littleEndian)
    {
        for (int i = 0; i < size; i++, value /= 100)
        {
            ulong tens = value % 100 / 10;
            ulong units = value % 10;
            destination[at + (littleEndian ? i : size - 1 - i)] = (byte)((tens << 4) | units);
        }

        return at + size;
    }

    internal static int HexValue(byte digit) =>
        digit switch
        {
            >= (byte)'0' and <= (byte)'9' => digit - '0',
            >= (byte)'A' and <= (byte)'F' => digit - 'A' + 10,
            >= (byte)'a' and <= (byte)'f' => digit - 'a' + 10,
            _ => -1,
        };
}
