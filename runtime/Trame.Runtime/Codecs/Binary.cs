using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: binary integers of 1 to 8 bytes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Binary
{
    /// <summary>Reads an unsigned integer. When the input is too short, leaves <paramref name="at"/> at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> source, ref int at, int size, bool littleEndian, out ulong value)
    {
        value = 0;
        if (source.Length - at < size)
        {
            at = source.Length;
            return false;
        }

        for (int i = 0; i < size; i++)
        {
            value = (value << 8) | source[at + (littleEndian ? size - 1 - i : i)];
        }

        at += size;
        return true;
    }

    /// <summary>Writes the low bytes of an integer, and gives the offset after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> destination, int at, ulong value, int size, bool littleEndian)
    {
        for (int i = 0; i < size; i++, value >>= 8)
        {
            destination[at + (littleEndian ? i : size - 1 - i)] = (byte)value;
        }

        return at + size;
    }

    /// <summary>Whether a number is in a set of up to 64 that has one bit for each, from <paramref name="lowest"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInSet(long value, long lowest, ulong set)
    {
        // As unsigned, a number below the lowest is past the set too.
        ulong bit = (ulong)(value - lowest);
        return bit < 64 && (set & (1UL << (int)bit)) != 0;
    }

    /// <summary>Takes the low <paramref name="bits"/> of a number as two's complement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ExtendSign(ulong value, int bits) => (long)(value << (64 - bits)) >> (64 - bits);
}
