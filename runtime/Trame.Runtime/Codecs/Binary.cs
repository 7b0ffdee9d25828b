using System.Buffers.Binary;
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
        // The test that Slice makes, so that the JIT makes it once.
        if ((ulong)(uint)at + (uint)size > (uint)source.Length)
        {
            at = source.Length;
            return false;
        }

        value = ValueOf(source.Slice(at, size), size, littleEndian);

        at += size;
        return true;
    }

    /// <summary>Writes the low bytes of an integer, and gives the offset after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> destination, int at, ulong value, int size, bool littleEndian)
    {
        if (size == sizeof(byte))
        {
            return Literals.Write(destination, at, (byte)value);
        }
        if (size == sizeof(ushort))
        {
            ushort pair = littleEndian ? (ushort)value : BinaryPrimitives.ReverseEndianness((ushort)value);
            BinaryPrimitives.WriteUInt16LittleEndian(destination.Slice(at, sizeof(ushort)), pair);
            return at + size;
        }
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

    /// <summary>The size and the order are constants where this is inlined, so one line of it is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ValueOf(ReadOnlySpan<byte> bytes, int size, bool littleEndian)
    {
        switch (size)
        {
            case sizeof(byte):
                return bytes[0];
            case sizeof(ushort):
                return littleEndian ? BinaryPrimitives.ReadUInt16LittleEndian(bytes) : BinaryPrimitives.ReadUInt16BigEndian(bytes);
            case sizeof(uint):
                return littleEndian ? BinaryPrimitives.ReadUInt32LittleEndian(bytes) : BinaryPrimitives.ReadUInt32BigEndian(bytes);
        }
        ulong value = 0;
        for (int i = 0; i < size; i++)
        {
            value = (value << 8) | bytes[littleEndian ? size - 1 - i : i];
        }
        return value;
    }
}
