using Trame.Codecs;

namespace Trame.Runtime.Tests.Framing;

/// <summary>The parts of a frame type that reading does not use.</summary>
internal interface IReadOnlyFrame<T> : IFrame<T>
    where T : IFrame<T>
{
    static T IMessage<T>.Decode(ReadOnlySpan<byte> source) => throw new NotSupportedException();

    bool IMessage.TryEncode(Span<byte> destination, out int written) => throw new NotSupportedException();

    IReadOnlyList<Violation> IMessage.Validate() => throw new NotSupportedException();
}

/// <summary>SOH, one to eleven digits, EOT.</summary>
internal readonly record struct Delimited(long Number) : IReadOnlyFrame<Delimited>
{
    private static readonly Expectation Start = new("start", "<SOH>"),
        Digit = new("number", "a digit", "1.1"),
        End = new("end", "<EOT>");

    public static int MaxLength => 13;

    public static ReadOnlySpan<byte> Fill => [];

    public static int IndexOfStart(ReadOnlySpan<byte> source) => source.IndexOf((byte)1);

    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Delimited value)
    {
        value = default;
        if (source is not [1, ..])
        {
            return Start.Missed(source, 0, isFinal: false);
        }

        int at = 1;
        long number = 0;
        for (; at < source.Length && at < 12 && char.IsAsciiDigit((char)source[at]); at++)
        {
            number = (number * 10) + source[at] - '0';
        }

        value = new(number);
        return at == 1 ? Digit.Missed(source, at, isFinal: false)
            : at < source.Length && source[at] == 4 ? default(DecodeResult).At(at + 1)
            : End.Missed(source, at, isFinal: false);
    }

    public byte[] Encode() => ByteString.FromText(FormattableString.Invariant($"\u0001{Number}\u0004")).Span.ToArray();
}

/// <summary>STX, any bytes but ETX, ETX, and a 7-bit sum that can be any character. NUL and DEL are fill.</summary>
internal readonly record struct Summed(ByteString Text) : IReadOnlyFrame<Summed>
{
    private static readonly Expectation Start = new("start", "<STX>"),
        End = new("end", "<ETX>");
    private static readonly Expectation Sum = new("sum", "a sum", checksum: new(1, (bytes, sum) => bytes[0] = (byte)sum));

    public static int MaxLength => 32;

    public static ReadOnlySpan<byte> Fill => [0, 0x7F];

    public static int IndexOfStart(ReadOnlySpan<byte> source) => source.IndexOf((byte)2);

    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Summed value)
    {
        value = default;
        if (source is not [2, ..])
        {
            return Start.Missed(source, 0, isFinal: false);
        }

        int end = source.IndexOf((byte)3);
        if (end < 0 || end + 1 == source.Length)
        {
            return (end < 0 ? End : Sum).Missed(source, source.Length, isFinal: false);
        }

        value = new(new ByteString(source[1..end]));
        byte sum = SumOf(source[..(end + 1)]);
        return source[end + 1] == sum ? default(DecodeResult).At(end + 2) : Sum.WrongChecksum(source, end + 1, sum);
    }

    public byte[] Encode() => [2, .. Text.Span, 3, SumOf([2, .. Text.Span, 3])];

    private static byte SumOf(ReadOnlySpan<byte> bytes) => (byte)(bytes.ToArray().Sum(value => value) & 0x7F);
}

/// <summary>No start byte: an address, a length up to 16, the data, and a two-byte check.</summary>
internal readonly record struct Counted(byte Address, ByteString Data) : IReadOnlyFrame<Counted>
{
    private static readonly Expectation Length = new("length", "at most 16"),
        Rest = new("data", "a byte");
    private static readonly Expectation Check = new(
        "check",
        "a check",
        checksum: new(2, (bytes, check) => CheckBytes(check).CopyTo(bytes))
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
        return source[end..].StartsWith(CheckBytes(check)) ? default(DecodeResult).At(end + 2) : Check.WrongChecksum(source, end, check);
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
