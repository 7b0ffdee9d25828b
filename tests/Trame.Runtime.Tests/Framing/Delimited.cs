using Trame.Codecs;

namespace Trame.Runtime.Tests.Framing;

/// <summary>SOH, one to eleven digits, EOT.</summary>
internal readonly record struct Delimited(long Number) : IReadOnlyFrame<Delimited>
{
    private const byte Soh = 1;
    private const byte Eot = 4;

    private static readonly Expectation Start = new("start", "<SOH>");
    private static readonly Expectation Digit = new("number", "a digit", "1.1");
    private static readonly Expectation End = new("end", "<EOT>");

    public static int MaxLength => 13;

    public static ReadOnlySpan<byte> Fill => [];

    public static int IndexOfStart(ReadOnlySpan<byte> source) => source.IndexOf(Soh);

    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Delimited value)
    {
        value = default;
        if (source is not [Soh, ..])
        {
            return Start.Missed(source, 0, isFinal: false);
        }

        int at = 1;
        long number = 0;
        for (; at < source.Length && at < MaxLength - 1 && char.IsAsciiDigit((char)source[at]); at++)
        {
            number = (number * 10) + source[at] - '0';
        }

        value = new(number);
        if (at == 1)
        {
            return Digit.Missed(source, at, isFinal: false);
        }

        return source[at..] is [Eot, ..] ? Results.Done(at + 1) : End.Missed(source, at, isFinal: false);
    }

    public byte[] Encode() => ByteString.FromText(FormattableString.Invariant($"\u0001{Number}\u0004")).Span.ToArray();
}
