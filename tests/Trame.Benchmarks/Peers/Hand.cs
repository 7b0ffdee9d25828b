using System.Diagnostics.CodeAnalysis;
using Trame.Codecs;

namespace Trame.Benchmarks.Peers;

/// <summary>What the hand-tuned codecs share.</summary>
internal static class Hand
{
    public const byte Soh = 0x01;
    public const byte Stx = 0x02;
    public const byte Etx = 0x03;
    public const byte Eot = 0x04;
    public const byte Gs = 0x1D;

    private static readonly Expectation Frame = new("frame", "a valid frame");

    /// <summary>The two digits of each number from 0 to 99.</summary>
    public static ReadOnlySpan<byte> Pairs =>
        "0001020304050607080910111213141516171819202122232425262728293031323334353637383940414243444546474849"u8
        + "5051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899"u8;

    public static DecodeResult Refuse<T>(ReadOnlySpan<byte> source, int at, out T value)
        where T : struct
    {
        value = default;
        return Frame.Missed(source, at, isFinal: false);
    }

    [DoesNotReturn]
    public static void ThrowInvalid() => throw new ArgumentException("The value is not valid.");
}
