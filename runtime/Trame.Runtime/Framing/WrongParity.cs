using Trame.Codecs;
using Trame.Faults;

namespace Trame.Framing;

/// <summary>
/// Where parity is checked in software, bit 7 marks a damaged character, which a field that takes any byte would let through.
/// </summary>
internal static class WrongParity
{
    private static readonly Expectation RightParity = new("parity", RuntimePhrases.RightParity);

    public static DecodeResult At(ReadOnlySpan<byte> source, int offset) => RightParity.Missed(source, offset, isFinal: true);

    /// <summary>Turns the success of a frame that holds such a character into a failure.</summary>
    public static DecodeResult Check(ReadOnlySpan<byte> source, in DecodeResult result)
    {
        int damaged = source[..result.Consumed].IndexOfAnyInRange((byte)0x80, byte.MaxValue);
        return damaged < 0 ? result : At(source, damaged);
    }
}
