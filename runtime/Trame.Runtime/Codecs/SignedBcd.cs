using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: packed decimal with a sign in one of its nibbles.</summary>
/// <param name="size">Its bytes.</param>
/// <param name="littleEndian">Whether the lowest byte comes first.</param>
/// <param name="plus">The positive sign, or -1 where a number that is not negative has a digit in its place.</param>
/// <param name="minus">The negative sign.</param>
/// <param name="isSignLast">Whether the sign is the lowest nibble, and not the highest.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SignedBcd(int size, bool littleEndian, int plus, int minus, bool isSignLast)
{
    /// <summary>The place of the sign, counting nibbles from the lowest.</summary>
    private int SignPlace => isSignLast ? 0 : (2 * size) - 1;

    /// <summary>Reads a number. A read that fails leaves <paramref name="at"/> on the byte at fault.</summary>
    public bool TryRead(ReadOnlySpan<byte> source, ref int at, out long value)
    {
        int start = at;
        value = 0;
        for (; at < start + size; at++)
        {
            int lowPlace = 2 * Mirrored(at - start);
            if (at >= source.Length || !Allows(lowPlace, source[at] & 0xF) || !Allows(lowPlace + 1, source[at] >> 4))
            {
                return false;
            }
        }

        ReadOnlySpan<byte> bytes = source[start..at];
        bool isNegative = NibbleAt(bytes, SignPlace) == minus;
        for (int place = (2 * size) - 1; place >= 0; place--)
        {
            if (!IsSign(place, isNegative))
            {
                value = (value * 10) + NibbleAt(bytes, place);
            }
        }
        value = isNegative ? -value : value;
        return true;
    }

    /// <summary>Writes a number, and gives the offset after it.</summary>
    public int Write(Span<byte> destination, int at, long value)
    {
        Span<byte> bytes = destination.Slice(at, size);
        long rest = Math.Abs(value);
        bytes.Clear();
        for (int place = 0; place < 2 * size; place++)
        {
            long nibble = value < 0 ? minus : plus;
            if (!IsSign(place, isNegative: value < 0))
            {
                (rest, nibble) = Math.DivRem(rest, 10);
            }
            bytes[Mirrored(place / 2)] |= (byte)(nibble << (4 * (place % 2)));
        }
        return at + size;
    }

    private bool IsSign(int place, bool isNegative) => place == SignPlace && (isNegative || plus >= 0);

    private bool Allows(int place, int nibble) =>
        place == SignPlace ? nibble == minus || nibble == plus || (plus < 0 && nibble <= 9) : nibble <= 9;

    /// <summary>Turns the index of a byte into its place from the lowest, and back.</summary>
    private int Mirrored(int index) => littleEndian ? index : size - 1 - index;

    private int NibbleAt(ReadOnlySpan<byte> bytes, int place) => (bytes[Mirrored(place / 2)] >> (4 * (place % 2))) & 0xF;
}
