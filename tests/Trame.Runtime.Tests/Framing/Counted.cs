using Trame.Codecs;

namespace Trame.Runtime.Tests.Framing;

/// <summary>No start byte: an address, a length up to 16, the data, and a two-byte check.</summary>
internal readonly record struct Counted(byte Address, ByteString Data) : IReadOnlyFrame<Counted>
{
    private static readonly Expectation Length = new("length", "at most 16");
    private static readonly Expectation Rest = new("data", "a byte");
    private static readonly Expectation Check = new(
        "check",
        "a check",
        checksum: new ChecksumFormat(2, (bytes, check) => CheckBytes(check).CopyTo(bytes))
    );

    public static int MaxLength => 20;

    public static ReadOnlySpan<byte> Fill => [];

    public static int IndexOfStart(ReadOnlySpan<byte> source) => source.IsEmpty ? -1 : 0;

    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Counted value)
    {
        value = default;
        if (source is [_, > 16, ..])
        {
            return Length.Counted(1, source[1]);
        }

        if (source.Length < 2 || source.Length < source[1] + 4)
        {
            return Rest.Missed(source, source.Length, isFinal: false);
        }

        int end = source[1] + 2;
        value = new(source[0], new ByteString(source[2..end]));
        uint check = CheckOf(source[..end]);
        return source[end..].StartsWith(CheckBytes(check)) ? Results.Done(end + 2) : Check.WrongChecksum(source, end, check);
    }

    public byte[] Encode()
    {
        byte[] body = [Address, (byte)Data.Length, .. Data.Span];
        return [.. body, .. CheckBytes(CheckOf(body))];
    }

    private static uint CheckOf(ReadOnlySpan<byte> bytes) =>
        bytes.ToArray().Aggregate(7u, (check, value) => ((check * 257) + value + 1) % 65521);

    private static byte[] CheckBytes(uint check) => [(byte)(check >> 8), (byte)check];
}
