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

    /// <summary>The exclusive or of all bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Xor(ReadOnlySpan<byte> bytes)
    {
        ulong folded = 0;
        if (bytes.Length >= Lanes)
        {
            Vector128<ulong> lanes = default;
            foreach (Vector128<ulong> block in MemoryMarshal.Cast<byte, Vector128<ulong>>(bytes))
            {
                lanes ^= block;
            }

            folded = lanes[0] ^ lanes[1];
            bytes = bytes[(bytes.Length & -Lanes)..];
        }

        if (bytes.Length >= sizeof(ulong))
        {
            folded ^= MemoryMarshal.Read<ulong>(bytes);
            bytes = bytes[sizeof(ulong)..];
        }

        foreach (byte value in bytes)
        {
            folded ^= value;
        }

        folded ^= folded >> 32;
        folded ^= folded >> 16;
        return (byte)(folded ^ (folded >> 8));
    }

    /// <summary>The sum of all bytes.</summary>
    public static uint Sum(ReadOnlySpan<byte> bytes)
    {
        // A 16-bit lane takes two bytes from each block, so 128 blocks cannot overflow it.
        const int Batch = 128 * Lanes;
        uint sum = 0;
        while (bytes.Length >= Lanes)
        {
            int length = Math.Min(bytes.Length & -Lanes, Batch);
            Vector128<ushort> lanes = default;
            foreach (Vector128<ushort> block in MemoryMarshal.Cast<byte, Vector128<ushort>>(bytes[..length]))
            {
                lanes += (block & Vector128.Create((ushort)0xFF)) + (block >>> 8);
            }

            sum += Vector128.Sum(Vector128.WidenLower(lanes) + Vector128.WidenUpper(lanes));
            bytes = bytes[length..];
        }

        foreach (byte value in bytes)
        {
            sum += value;
        }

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
            low = (low + bytes[i] + (step == 2 && i + 1 < bytes.Length ? (uint)bytes[i + 1] << 8 : 0)) % modulus;
            high = (high + low) % modulus;
        }

        return (high << (width / 2)) | low;
    }
}
