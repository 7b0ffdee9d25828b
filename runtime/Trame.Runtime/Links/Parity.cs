using System.Numerics;

namespace Trame.Links;

/// <summary>Software parity, for bytes that do not come from a link.</summary>
public static class Parity
{
    /// <summary>Checks and removes parity in place: a good byte comes out with bit 7 clear, and a byte with wrong parity with bit 7 set.</summary>
    public static void Strip(Span<byte> bytes, SoftwareParity parity)
    {
        int odd = parity == SoftwareParity.Odd ? 1 : 0;
        foreach (ref byte value in bytes)
        {
            value ^= (byte)((BitOperations.PopCount(value & 0x7Fu) + odd) << 7);
        }
    }

    // Flipping bit 7 by the parity of the other seven is its own inverse.
    internal static void Add(Span<byte> bytes, SoftwareParity parity) => Strip(bytes, parity);
}
