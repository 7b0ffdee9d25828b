using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Trame.Codecs;

/// <summary>Two, four or eight decimal digits at once, without a branch: a byte for each, from 0 to 9, the first in the lowest.</summary>
internal static class PackedDigits
{
    /// <summary>What turns characters into digits and back, by exclusive or.</summary>
    public const ulong Zeros = 0x3030303030303030;

    /// <inheritdoc cref="Zeros"/>
    public const uint FourZeros = 0x30303030;

    private static ReadOnlySpan<byte> Pairs =>
        "0001020304050607080910111213141516171819202122232425262728293031323334353637383940414243444546474849"u8
        + "5051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"u8;

    /// <summary>Sets the top bit of the first byte that is above 9, and of none before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong NonDigits(ulong digits) => (digits | (digits + 0x7676767676767676)) & 0x8080808080808080;

    /// <inheritdoc cref="NonDigits(ulong)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint NonDigits(uint digits) => (digits | (digits + 0x76767676)) & 0x80808080;

    /// <summary>Each product joins neighbours: digits into pairs, pairs into fours, and fours into the number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Join(ulong digits)
    {
        ulong pairs = ((digits * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
        return (long)((fours * ((10_000UL << 32) + 1)) >> 32);
    }

    /// <inheritdoc cref="Join(ulong)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Join(uint digits)
    {
        uint pairs = ((digits * ((10 << 8) + 1)) >> 8) & 0x00FF00FF;
        return (pairs * ((100 << 16) + 1)) >> 16;
    }

    /// <summary>The two characters of a number below 100.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Pair(uint number)
    {
        ushort pair = MemoryMarshal.Cast<byte, ushort>(Pairs)[(int)number];
        return BitConverter.IsLittleEndian ? pair : BinaryPrimitives.ReverseEndianness(pair);
    }

    /// <summary>The digits of a number below 10,000: it is split into pairs, then both pairs at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SplitFour(uint number)
    {
        // 5243 >> 19 divides by 100, and 103 >> 10 by 10.
        uint hundreds = (number * 5243) >> 19;
        uint pairs = (number << 16) - (hundreds * ((100 << 16) - 1));
        uint tens = ((pairs * 103) >> 10) & 0x000F000F;
        return (pairs << 8) - (tens * ((10 << 8) - 1));
    }

    /// <summary>The digits of a number below 100,000,000, as <see cref="SplitFour"/> finds them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SplitEight(uint number)
    {
        ulong fours = ((ulong)number << 32) - (number / 10_000 * ((10_000UL << 32) - 1));
        ulong hundreds = ((fours * 5243) >> 19) & 0x0000007F0000007F;
        ulong pairs = (fours << 16) - (hundreds * ((100 << 16) - 1));
        ulong tens = ((pairs * 103) >> 10) & 0x000F000F000F000F;
        return (pairs << 8) - (tens * ((10 << 8) - 1));
    }
}
