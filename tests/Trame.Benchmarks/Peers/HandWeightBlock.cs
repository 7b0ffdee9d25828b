using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Trame.Codecs;
using Trame.Specs.Comidx;
using static Trame.Benchmarks.Peers.Hand;

namespace Trame.Benchmarks.Peers;

/// <summary>The place of ETX gives the width. Each weight is converted, and the BCC folded, eight bytes at a time.</summary>
public readonly struct HandWeightBlock : IHandCodec<WeightBlock>
{
    /// <summary>Inlined, it takes twice as long: the JIT then has no room left to inline its helpers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out WeightBlock value)
    {
        if (source.Length < 28)
        {
            return Refuse(source, source.Length, out value);
        }

        int places = 5 + (source[25] != Etx ? 1 : 0);
        int end = 13 + (3 * places);
        if (source.Length < end)
        {
            return Refuse(source, source.Length, out value);
        }

        if (
            source[0] != Stx
            || !TryReadSigned(source, 1, places, out int gross)
            || !TryRead(source, 2 + places, places, out int tare)
            || !TryReadSigned(source, 2 + (2 * places), places, out int net)
        )
        {
            return Refuse(source, 0, out value);
        }

        ReadOnlySpan<byte> tail = source.Slice(end - 10, 10);
        var weight = new Weight(
            gross,
            tare,
            net,
            tail[0] - '0',
            (Unit)(tail[1] & ~0x20),
            tail[2] - '0',
            tail[3] - '0',
            (LoadState)tail[4],
            (ZeroState)tail[5],
            (Shown)tail[6],
            places
        );
        uint check = Bcc(source[..(end - 2)]);
        if (!HasValidStatus(weight) || tail[7] != Etx || tail[8] != '0' + (check >> 4) || tail[9] != '0' + (check & 0xF))
        {
            return Refuse(source, end - 10, out value);
        }

        value = new(weight);
        return Results.Done(source[end..].StartsWith("\r\n"u8) ? end + 2 : end);
    }

    public static bool TryEncode(in WeightBlock value, Span<byte> destination, out int written)
    {
        Weight weight = value.Weight;
        int places = weight.Places;
        uint limit = places == 6 ? 999_999u : 99_999u;
        if (
            places is not (5 or 6)
            || (uint)weight.GrossDigits + limit > 2 * limit
            || (uint)weight.TareDigits > limit
            || (uint)weight.NetDigits + limit > 2 * limit
            || !HasValidStatus(weight)
        )
        {
            ThrowInvalid();
        }

        int length = 15 + (3 * places);
        if (destination.Length < length)
        {
            written = 0;
            return false;
        }

        destination[0] = Stx;
        destination[1] = weight.GrossDigits < 0 ? (byte)'-' : (byte)' ';
        Write(destination, 2, places, (uint)Math.Abs(weight.GrossDigits));
        Write(destination, 2 + places, places, (uint)weight.TareDigits);
        destination[2 + (2 * places)] = weight.NetDigits < 0 ? (byte)'-' : (byte)' ';
        Write(destination, 3 + (2 * places), places, (uint)Math.Abs(weight.NetDigits));
        Span<byte> tail = destination.Slice(length - 12, 12);
        (tail[0], tail[1], tail[2], tail[3]) = (
            (byte)('0' + weight.Point),
            (byte)weight.Unit,
            (byte)('0' + weight.FixedZeros),
            (byte)('0' + weight.Step)
        );
        (tail[4], tail[5], tail[6], tail[7]) = ((byte)weight.State, (byte)weight.Zero, (byte)weight.Shown, Etx);
        uint check = Bcc(destination[..(length - 4)]);
        (tail[8], tail[9], tail[10], tail[11]) = ((byte)('0' + (check >> 4)), (byte)('0' + (check & 0xF)), (byte)'\r', (byte)'\n');
        written = length;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasValidStatus(Weight weight) =>
        (uint)weight.Point <= (uint)weight.Places
        && (uint)weight.FixedZeros <= 2
        && (uint)weight.Step < 8
        && ((0b100110 >> weight.Step) & 1) != 0
        && IsAmong((int)weight.Unit, 'K', 'T')
        && IsAmong((int)weight.State, 'H', 'D', 'S', 'I', ' ')
        && IsAmong((int)weight.Zero, 'Z', ' ')
        && IsAmong((int)weight.Shown, 'B', 'N');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAmong(int code, char a, char b) => IsAmong(code, a, b, b, b, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAmong(int code, char a, char b, char c, char d, char e) =>
        (uint)(code - ' ') < 64 && ((((1UL << a) | (1UL << b) | (1UL << c) | (1UL << d) | (1UL << e)) >> code) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadSigned(ReadOnlySpan<byte> source, int at, int places, out int number)
    {
        bool isRead = TryRead(source, at + 1, places, out number);
        int sign = source[at];
        number = sign == '-' ? -number : number;
        return isRead && IsAmong(sign, ' ', '-');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryRead(ReadOnlySpan<byte> source, int at, int places, out int number)
    {
        ulong digits = BinaryPrimitives.ReadUInt64LittleEndian(source[at..]);
        for (; (byte)digits == ' ' && places > 1; places--)
        {
            digits >>= 8;
        }

        digits = (digits ^ 0x3030303030303030) << (8 * (8 - places));
        bool isRead = ((digits | (digits + 0x7676767676767676)) & 0x8080808080808080) == 0;
        digits = ((digits * 2561) >> 8) & 0x00FF00FF00FF00FF;
        digits = ((digits * 6553601) >> 16) & 0x0000FFFF0000FFFF;
        number = (int)((digits * 42949672960001) >> 32);
        return isRead;
    }

    /// <summary>Writes eight bytes. What follows the weight covers those that are too many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(Span<byte> destination, int at, int places, uint number)
    {
        (uint high, uint rest) = Math.DivRem(number, 10_000);
        (uint middle, uint low) = Math.DivRem(rest, 100);
        BinaryPrimitives.WriteUInt64LittleEndian(
            destination[at..],
            (Pair(high) | (Pair(middle) << 16) | (Pair(low) << 32)) >> (8 * (6 - places))
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pair(uint number) => BinaryPrimitives.ReadUInt16LittleEndian(Pairs.Slice((int)number * 2, 2));

    /// <summary>The exclusive or of 25 to 32 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bcc(ReadOnlySpan<byte> bytes)
    {
        ulong folded =
            BinaryPrimitives.ReadUInt64LittleEndian(bytes)
            ^ BinaryPrimitives.ReadUInt64LittleEndian(bytes[8..])
            ^ BinaryPrimitives.ReadUInt64LittleEndian(bytes[16..])
            ^ (BinaryPrimitives.ReadUInt64LittleEndian(bytes[^8..]) >> (8 * (32 - bytes.Length)));
        folded ^= folded >> 32;
        folded ^= folded >> 16;
        return (byte)(folded ^ (folded >> 8));
    }
}
