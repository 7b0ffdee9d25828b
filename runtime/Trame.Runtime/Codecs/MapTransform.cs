namespace Trame.Codecs;

/// <summary>Each byte is written as one other.</summary>
internal sealed class MapTransform : ITransform
{
    private readonly byte[] _toWire = new byte[256];
    private readonly byte[] _toPlain = new byte[256];

    public MapTransform(Func<int, int> map)
    {
        for (int plain = 0; plain < _toWire.Length; plain++)
        {
            _toWire[plain] = (byte)map(plain);
            _toPlain[_toWire[plain]] = (byte)plain;
        }
    }

    public int Decode(ReadOnlySpan<byte> wire, Span<byte> plain, bool isFinal, out bool hasEnded)
    {
        hasEnded = isFinal || wire.Length >= plain.Length;
        return Map(wire[..Math.Min(wire.Length, plain.Length)], plain, _toPlain);
    }

    public int Measure(ReadOnlySpan<byte> plain) => plain.Length;

    public int Write(Span<byte> destination, int at, ReadOnlySpan<byte> plain) => at + Map(plain, destination[at..], _toWire);

    public int OffsetOf(ReadOnlySpan<byte> wire, ReadOnlySpan<byte> before) => before.Length;

    private static int Map(ReadOnlySpan<byte> source, Span<byte> destination, byte[] table)
    {
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = table[source[i]];
        }
        return source.Length;
    }
}
