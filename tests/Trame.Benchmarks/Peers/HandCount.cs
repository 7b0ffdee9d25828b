using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Trame.Codecs;
using Trame.Specs.Generique;
using static Trame.Benchmarks.Peers.Hand;

namespace Trame.Benchmarks.Peers;

/// <summary>One length check, fixed offsets, and the four leading digits checked at once.</summary>
public readonly struct HandCount : IHandCodec<Count>
{
    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Count value)
    {
        if (source.Length < 10)
        {
            return Refuse(source, source.Length, out value);
        }

        uint head = BinaryPrimitives.ReadUInt32LittleEndian(source[1..]) ^ 0x30303030;
        uint places = (uint)(source[6] - '0');
        if (source[0] != Soh || ((head | (head + 0x76767676)) & 0x80808080) != 0 || source[5] != Gs || places > 9)
        {
            return Refuse(source, 0, out value);
        }

        int at = 7;
        for (uint digit; at < 10 && (digit = (uint)(source[at] - '0')) <= 9; at++)
        {
            places = (places * 10) + digit;
        }

        ReadOnlySpan<byte> tail = source[at..];
        if (tail.Length < 3 || tail[0] != Gs || !IsDisplay(tail[1]) || tail[2] != Eot)
        {
            return Refuse(source, at, out value);
        }

        head = (head * 10) + (head >> 8);
        value = new((byte)head, (byte)(head >> 16), (int)places, (Display)tail[1]);
        return Results.Done(at + 3);
    }

    public static bool TryEncode(in Count value, Span<byte> destination, out int written)
    {
        uint places = (uint)value.FreePlaces;
        if ((uint)value.Controller > 99 || (uint)value.CarPark > 99 || places > 9999 || !IsDisplay((int)value.Display))
        {
            ThrowInvalid();
        }

        int width = 1 + (places > 9 ? 1 : 0) + (places > 99 ? 1 : 0) + (places > 999 ? 1 : 0);
        if (destination.Length < 10 || destination.Length < 9 + width)
        {
            written = 0;
            return false;
        }

        uint hundreds = places / 100;
        destination[0] = Soh;
        BinaryPrimitives.WriteUInt32LittleEndian(destination[1..], Pair((uint)value.Controller) | (Pair((uint)value.CarPark) << 16));
        destination[5] = Gs;
        BinaryPrimitives.WriteUInt32LittleEndian(
            destination[6..],
            (Pair(hundreds) | (Pair(places - (hundreds * 100)) << 16)) >> (8 * (4 - width))
        );
        Span<byte> tail = destination.Slice(6 + width, 3);
        (tail[0], tail[1], tail[2]) = (Gs, (byte)value.Display, Eot);
        written = 9 + width;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Pair(uint number) => BinaryPrimitives.ReadUInt16LittleEndian(Pairs.Slice((int)number * 2, 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDisplay(int code) =>
        (uint)(code - ' ') < 64
        && (((1UL | (1UL << ('A' - ' ')) | (1UL << ('C' - ' ')) | (1UL << ('F' - ' ')) | (1UL << ('M' - ' '))) >> (code - ' ')) & 1) != 0;
}
