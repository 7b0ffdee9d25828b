using System.Buffers.Binary;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Trame.Codecs;

/// <summary>For generated code: checksums that need no table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Checksums
{
    private const int Lanes = 16;

    /// <summary>Up to four words, a vector costs more than it saves.</summary>
    private const int MostInWords = 4 * sizeof(ulong);

    /// <summary>The exclusive or of all bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Xor(ReadOnlySpan<byte> bytes)
    {
        ulong folded = 0;
        if (bytes.Length < sizeof(ulong))
        {
            foreach (byte value in bytes)
            {
                folded ^= value;
            }

            return (uint)folded;
        }

        // Halves are folded onto each other until one byte is left.
        folded = bytes.Length <= MostInWords ? XorOfWords(bytes) : XorOfLanes(bytes);
        folded ^= folded >> 32;
        folded ^= folded >> 16;
        return (byte)(folded ^ (folded >> 8));
    }

    /// <summary>The sum of all bytes.</summary>
    public static uint Sum(ReadOnlySpan<byte> bytes)
    {
        uint sum = 0;
        if (bytes.Length < Lanes)
        {
            foreach (byte value in bytes)
            {
                sum += value;
            }

            return sum;
        }

        // A 16-bit lane takes two bytes from each block, so a batch and the tail cannot overflow it.
        const int Batch = 127;
        Vector128<ushort> lanes = AddPairs(Tail(bytes));
        ReadOnlySpan<Vector128<byte>> blocks = MemoryMarshal.Cast<byte, Vector128<byte>>(bytes[..^1]);
        do
        {
            int count = Math.Min(blocks.Length, Batch);
            foreach (Vector128<byte> block in blocks[..count])
            {
                lanes += AddPairs(block);
            }

            sum += Vector128.Sum(Vector128.WidenLower(lanes) + Vector128.WidenUpper(lanes));
            lanes = default;
            blocks = blocks[count..];
        } while (!blocks.IsEmpty);

        return sum;
    }

    /// <summary>Fletcher's checksum: the running sum in the low half, and the sum of sums in the high half.</summary>
    /// <param name="bytes">The bytes.</param>
    /// <param name="width">16 to sum bytes, or 32 to sum little-endian pairs of bytes.</param>
    /// <param name="modulus">What both sums are reduced by.</param>
    public static uint Fletcher(ReadOnlySpan<byte> bytes, int width, uint modulus)
    {
        int step = width / 16;
        uint low = 0;
        uint high = 0;
        for (int i = 0; i < bytes.Length; i += step)
        {
            // An odd byte at the end is paired with zero.
            bool hasHighByte = step == 2 && i + 1 < bytes.Length;
            uint word = hasHighByte ? bytes[i] + ((uint)bytes[i + 1] << 8) : bytes[i];
            low = (low + word) % modulus;
            high = (high + low) % modulus;
        }

        return (high << (width / 2)) | low;
    }

    /// <summary>The last 1 to 16 bytes, which follow the whole blocks, among zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Tail(ReadOnlySpan<byte> bytes)
    {
        // The last 16 bytes overlap the last whole block, and those that it has are masked out.
        byte overlap = (byte)(-bytes.Length & (Lanes - 1));
        Vector128<byte> indexes = Vector128.Create((byte)0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        return Vector128.Create(bytes[^Lanes..]) & Vector128.GreaterThanOrEqual(indexes, Vector128.Create(overlap));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> AddPairs(Vector128<byte> block) =>
        (block.AsUInt16() & Vector128.Create((ushort)0xFF)) + (block.AsUInt16() >>> 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong XorOfWords(ReadOnlySpan<byte> bytes)
    {
        // The last word overlaps the one before it, so what they share is shifted out.
        int shared = -bytes.Length & (sizeof(ulong) - 1);
        ulong folded = BinaryPrimitives.ReadUInt64LittleEndian(bytes[^sizeof(ulong)..]) >> (8 * shared);
        return folded ^ WordBefore(bytes, 8) ^ WordBefore(bytes, 16) ^ WordBefore(bytes, 24);
    }

    /// <summary>The word that ends at an offset, or 0 unless a byte follows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordBefore(ReadOnlySpan<byte> bytes, int end) =>
        end < bytes.Length ? BinaryPrimitives.ReadUInt64LittleEndian(bytes.Slice(end - sizeof(ulong), sizeof(ulong))) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong XorOfLanes(ReadOnlySpan<byte> bytes)
    {
        Vector128<byte> lanes = Tail(bytes);
        ref byte first = ref MemoryMarshal.GetReference(bytes);
        for (nuint at = 0; at + Lanes < (uint)bytes.Length; at += Lanes)
        {
            lanes ^= Vector128.LoadUnsafe(ref first, at);
        }

        return lanes.AsUInt64()[0] ^ lanes.AsUInt64()[1];
    }
}
