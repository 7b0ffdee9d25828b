using System.Numerics;

namespace Trame.Links;

/// <summary>Software parity, for bytes that do not come from a link.</summary>
public static class Parity
{
    /// <summary>
    /// Checks and removes parity in place: a good byte comes out with bit 7 clear, and a byte with wrong parity with bit 7 set.
    /// </summary>
    public static void Strip(Span<byte> bytes, SoftwareParity parity) => Flip(bytes, KindOf(parity));

    internal static ParityKind KindOf(SoftwareParity parity) => parity == SoftwareParity.Odd ? ParityKind.Odd : ParityKind.Even;

    /// <summary>Flips bit 7 by the parity bit of the other seven. That is its own inverse: it both adds parity and checks it.</summary>
    internal static void Flip(Span<byte> bytes, ParityKind parity)
    {
        foreach (ref byte value in bytes)
        {
            value ^= (byte)(BitFor(value & 0x7Fu, parity) << 7);
        }
    }

    private static int BitFor(uint character, ParityKind parity) =>
        parity switch
        {
            ParityKind.Even => BitOperations.PopCount(character) % 2,
            ParityKind.Odd => 1 - (BitOperations.PopCount(character) % 2),
            ParityKind.Mark => 1,
            _ => 0,
        };
}
