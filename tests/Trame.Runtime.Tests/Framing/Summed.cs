using Trame.Codecs;

namespace Trame.Runtime.Tests.Framing;

/// <summary>STX, any bytes but ETX, ETX, and a 7-bit sum that can be any character. NUL and DEL are fill.</summary>
internal readonly record struct Summed(ByteString Text) : IReadOnlyFrame<Summed>
{
    private const byte Stx = 2;
    private const byte Etx = 3;

    private static readonly Expectation Start = new("start", "<STX>");
    private static readonly Expectation End = new("end", "<ETX>");
    private static readonly Expectation Sum = new("sum", "a sum", checksum: new ChecksumFormat(1, (bytes, sum) => bytes[0] = (byte)sum));

    public static int MaxLength => 32;

    public static ReadOnlySpan<byte> Fill => [0, 0x7F];

    public static int IndexOfStart(ReadOnlySpan<byte> source) => source.IndexOf(Stx);

    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Summed value)
    {
        value = default;
        if (source is not [Stx, ..])
        {
            return Start.Missed(source, 0, isFinal: false);
        }

        int end = source.IndexOf(Etx);
        if (end < 0 || end + 1 == source.Length)
        {
            return (end < 0 ? End : Sum).Missed(source, source.Length, isFinal: false);
        }

        value = new(new ByteString(source[1..end]));
        byte sum = SumOf(source[..(end + 1)]);
        return source[end + 1] == sum ? Results.Done(end + 2) : Sum.WrongChecksum(source, end + 1, sum);
    }

    public byte[] Encode() => [Stx, .. Text.Span, Etx, SumOf([Stx, .. Text.Span, Etx])];

    private static byte SumOf(ReadOnlySpan<byte> bytes) => (byte)(bytes.ToArray().Sum(value => value) & 0x7F);
}
