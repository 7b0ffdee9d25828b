using Trame.Codecs;

namespace Trame.Runtime.Tests.Framing;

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
