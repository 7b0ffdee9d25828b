namespace Trame.Codecs;

/// <summary>The bytes are cut into pieces, with a gap after each. Generated code fills and checks the gaps.</summary>
internal sealed class PieceTransform(int size, int gap) : ITransform
{
    public bool IsLocal => false;

    /// <summary>It takes every piece for a whole one, so what follows a short last piece comes out as plain bytes too.</summary>
    public int Decode(ReadOnlySpan<byte> wire, Span<byte> plain, bool isFinal, out bool hasEnded)
    {
        int count = 0;
        for (int at = 0; at < wire.Length && count < plain.Length; at += size + gap)
        {
            int length = Math.Min(size, Math.Min(wire.Length - at, plain.Length - count));
            count = Literals.Write(plain, count, wire.Slice(at, length));
        }
        hasEnded = isFinal || count == plain.Length;
        return count;
    }

    public int Measure(ReadOnlySpan<byte> plain) => plain.Length + (gap * ((plain.Length + size - 1) / size));

    public int Write(Span<byte> destination, int at, ReadOnlySpan<byte> plain)
    {
        for (int done = 0; done < plain.Length; done += size)
        {
            at = Literals.Write(destination, at, plain.Slice(done, Math.Min(size, plain.Length - done))) + gap;
        }
        return at;
    }

    public int OffsetOf(ReadOnlySpan<byte> wire, ReadOnlySpan<byte> before) =>
        Math.Min(before.Length + (gap * (before.Length / size)), wire.Length);
}
