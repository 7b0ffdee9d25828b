using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using Trame.Codecs;
using Trame.Specs.Nfp99302;
using static Trame.Benchmarks.Peers.Hand;

namespace Trame.Benchmarks.Peers;

/// <summary>A vectorised search and sum, a header at fixed offsets, and no string made before the BCC is known to be right.</summary>
public readonly struct HandBlock : IHandCodec<Block>
{
    private const int Header = 5;
    private const int MaxText = 249;

    private static readonly byte[] Allowed =
    [
        .. Enumerable.Range(0, 128).Where(code => code is not (2 or 3 or 5 or 0x17)).Select(code => (byte)code),
    ];
    private static readonly SearchValues<byte> TextBytes = SearchValues.Create(Allowed);
    private static readonly SearchValues<char> TextCharacters = SearchValues.Create(Encoding.ASCII.GetString(Allowed));

    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Block value)
    {
        if (
            source.Length < Header + 2
            || source[0] != Stx
            || !IsAddress(source[1])
            || !IsAddress(source[2])
            || !IsAddress(source[3])
            || (uint)(source[4] - '0') > 9
        )
        {
            return Refuse(source, 0, out value);
        }

        int length = source[Header..Math.Min(source.Length - 1, Header + MaxText + 1)].IndexOfAnyExcept(TextBytes);
        int end = Header + length;
        if (
            length < 0
            || (BlockEnd)source[end] is not (BlockEnd.More or BlockEnd.Last)
            || ((Sum(source[..(end + 1)]) ^ source[end + 1]) & 0x7F) != 0
        )
        {
            return Refuse(source, end, out value);
        }

        string address = new([(char)source[1], (char)source[2], (char)source[3]]);
        value = new(address, source[4] - '0', Encoding.Latin1.GetString(source.Slice(Header, length)), (BlockEnd)source[end]);
        return Results.Done(end + 2);
    }

    public static bool TryEncode(in Block value, Span<byte> destination, out int written)
    {
        (string address, string text) = (value.Address, value.Text);
        if (
            address is not { Length: 3 }
            || !IsAddress(address[0])
            || !IsAddress(address[1])
            || !IsAddress(address[2])
            || (uint)value.Number > 9
            || text is not { Length: <= MaxText }
            || text.AsSpan().ContainsAnyExcept(TextCharacters)
            || value.End is not (BlockEnd.More or BlockEnd.Last)
        )
        {
            ThrowInvalid();
        }

        int end = Header + text.Length;
        if (destination.Length < end + 2)
        {
            written = 0;
            return false;
        }

        (destination[4], destination[3], destination[2], destination[1], destination[0]) = (
            (byte)('0' + value.Number),
            (byte)address[2],
            (byte)address[1],
            (byte)address[0],
            Stx
        );
        Ascii.FromUtf16(text, destination[Header..], out _);
        destination[end] = (byte)value.End;
        destination[end + 1] = (byte)(Sum(destination[..(end + 1)]) & 0x7F);
        written = end + 2;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAddress(int code) => code is >= ' ' and <= '~' and not ('!' or '+' or '-' or '?');

    /// <summary>Only the low byte matters, so the lanes may wrap.</summary>
    private static int Sum(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < 32)
        {
            int sum = 0;
            foreach (byte value in bytes)
            {
                sum += value;
            }

            return sum;
        }

        Vector256<byte> lanes =
            Vector256.Create(bytes[^32..])
            & Vector256.GreaterThanOrEqual(Vector256<byte>.Indices, Vector256.Create((byte)(32 - (bytes.Length % 32))));
        foreach (Vector256<byte> block in MemoryMarshal.Cast<byte, Vector256<byte>>(bytes))
        {
            lanes += block;
        }

        return Vector256.Sum(lanes);
    }
}
