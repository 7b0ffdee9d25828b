namespace Trame.Codecs;

/// <summary>
/// Consistent overhead byte stuffing, which leaves no zero. A code says how far on the next code is, and each later code stands for a zero,
/// unless the one before it was the highest.
/// </summary>
internal sealed class CobsTransform : ITransform
{
    public const int HighestCode = 0xFF;

    public bool IsLocal => false;

    public int Decode(ReadOnlySpan<byte> wire, Span<byte> plain, bool isFinal, out bool hasEnded)
    {
        var walk = default(CobsWalk);
        int count = 0;
        int at = 0;
        for (; at < wire.Length && wire[at] != 0 && count < plain.Length; at++)
        {
            if (walk.Take(wire[at], out byte value))
            {
                plain[count++] = value;
            }
        }
        hasEnded = isFinal || at < wire.Length || count == plain.Length;
        return count;
    }

    public int Measure(ReadOnlySpan<byte> plain)
    {
        int length = 0;
        for (bool isLast = false; !isLast; )
        {
            length += 1 + NextBlock(ref plain, out isLast).Length;
        }
        return length;
    }

    public int Write(Span<byte> destination, int at, ReadOnlySpan<byte> plain)
    {
        for (bool isLast = false; !isLast; )
        {
            ReadOnlySpan<byte> block = NextBlock(ref plain, out isLast);
            destination[at] = (byte)(block.Length + 1);
            at = Literals.Write(destination, at + 1, block);
        }
        return at;
    }

    public int OffsetOf(ReadOnlySpan<byte> wire, ReadOnlySpan<byte> before)
    {
        var walk = default(CobsWalk);
        int at = 0;
        for (int left = before.Length; at < wire.Length && wire[at] != 0; at++)
        {
            if (walk.Take(wire[at], out _) && left-- == 0)
            {
                break;
            }
        }
        return at;
    }

    /// <summary>Takes the bytes that one code stands before, with the zero that ends them. A full last block has none after it.</summary>
    private static ReadOnlySpan<byte> NextBlock(scoped ref ReadOnlySpan<byte> plain, out bool isLast)
    {
        ReadOnlySpan<byte> longest = plain[..Math.Min(plain.Length, HighestCode - 1)];
        int zero = longest.IndexOf((byte)0);
        plain = plain[(zero < 0 ? longest.Length : zero + 1)..];
        isLast = zero < 0 && plain.IsEmpty;
        return zero < 0 ? longest : longest[..zero];
    }
}
