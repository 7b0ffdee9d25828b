using System.ComponentModel;
using System.Numerics;

namespace Trame.Codecs;

/// <summary>For generated code: binary numbers that show their own size. A read that fails leaves <c>at</c> on the byte at fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Varints
{
    private const int More = 0x80;
    private const int GroupBits = 7;
    private const int GroupMask = 0x7F;

    /// <summary>Reads up to <paramref name="max"/> bytes of seven bits. Each but the last has its top bit set.</summary>
    public static bool TryRead(ReadOnlySpan<byte> source, ref int at, int max, bool littleEndian, out ulong value)
    {
        value = 0;
        for (int count = 0; at < source.Length; count++)
        {
            ulong group = (ulong)(source[at] & GroupMask);
            bool isLast = source[at] < More;
            if (!isLast && count == max - 1)
            {
                return false;
            }
            value = littleEndian ? value | (group << (GroupBits * count)) : (value << GroupBits) | group;
            at++;
            if (isLast)
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>How many groups of seven bits a number takes.</summary>
    public static int Measure(ulong value) => (BitOperations.Log2(value) / GroupBits) + 1;

    /// <summary>Writes a number in <paramref name="size"/> groups, and gives the offset after them.</summary>
    public static int Write(Span<byte> destination, int at, ulong value, int size, bool littleEndian)
    {
        for (int i = 0; i < size; i++)
        {
            int group = (int)(value >> (GroupBits * (littleEndian ? i : size - 1 - i))) & GroupMask;
            destination[at + i] = (byte)(i < size - 1 ? group | More : group);
        }
        return at + size;
    }

    /// <summary>Reads a definite length of ASN.1's basic encoding rules, of up to <paramref name="max"/> bytes.</summary>
    public static bool TryReadBer(ReadOnlySpan<byte> source, ref int at, int max, out ulong value)
    {
        value = 0;
        if (at >= source.Length || source[at] == More || source[at] >= More + max)
        {
            return false;
        }
        value = source[at++];
        return value < More || Binary.TryRead(source, ref at, (int)value - More, littleEndian: false, out value);
    }

    /// <summary>How many bytes such a length takes.</summary>
    public static int MeasureBer(ulong value) => value < More ? 1 : (BitOperations.Log2(value) / 8) + 2;

    /// <summary>Writes such a length in <paramref name="size"/> bytes, and gives the offset after them.</summary>
    public static int WriteBer(Span<byte> destination, int at, ulong value, int size)
    {
        destination[at] = (byte)(size == 1 ? value : (ulong)(More + size - 1));
        return Binary.Write(destination, at + 1, value, size - 1, littleEndian: false);
    }
}
