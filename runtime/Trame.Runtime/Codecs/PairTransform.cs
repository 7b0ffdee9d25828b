namespace Trame.Codecs;

/// <summary>A byte stands for itself, or is written as two.</summary>
internal sealed class PairTransform : ITransform
{
    private const int Itself = -1;

    /// <summary>For each plain byte, the two that stand for it, the first in the higher place.</summary>
    private readonly int[] _pairs = [.. Enumerable.Repeat(Itself, 256)];
    private readonly Dictionary<int, byte> _bytes = [];
    private readonly bool[] _startsPair = new bool[256];

    public static PairTransform Escaping(ReadOnlySpan<byte> triples)
    {
        var transform = new PairTransform();
        for (int i = 0; i < triples.Length; i += 3)
        {
            transform.Add(triples[i], triples[i + 1], triples[i + 2]);
        }
        return transform;
    }

    public static PairTransform Hex()
    {
        var transform = new PairTransform();
        ReadOnlySpan<byte> digits = "abcdef0123456789ABCDEF"u8;
        foreach (byte high in digits)
        {
            // Upper case comes last, so it is what gets written.
            foreach (byte low in digits)
            {
                transform.Add((byte)((Nibbles.HexValue(high) << 4) | Nibbles.HexValue(low)), high, low);
            }
        }

        return transform;
    }

    public int Decode(ReadOnlySpan<byte> wire, Span<byte> plain, bool isFinal, out bool hasEnded)
    {
        int count = 0;
        for (int at = 0; count < plain.Length; count++)
        {
            bool endsInsidePair = at + 1 == wire.Length && _startsPair[wire[at]];
            if (at == wire.Length || endsInsidePair)
            {
                hasEnded = isFinal;
                return count;
            }

            if (_startsPair[wire[at]] && _bytes.TryGetValue((wire[at] << 8) | wire[at + 1], out byte escaped))
            {
                plain[count] = escaped;
                at += 2;
            }
            else if (_pairs[wire[at]] == Itself)
            {
                plain[count] = wire[at++];
            }
            else
            {
                break;
            }
        }

        hasEnded = true;
        return count;
    }

    public int Measure(ReadOnlySpan<byte> plain)
    {
        int length = plain.Length;
        foreach (byte value in plain)
        {
            length += _pairs[value] == Itself ? 0 : 1;
        }

        return length;
    }

    public int Write(Span<byte> destination, int at, ReadOnlySpan<byte> plain)
    {
        foreach (byte value in plain)
        {
            int pair = _pairs[value];
            if (pair == Itself)
            {
                destination[at++] = value;
            }
            else
            {
                destination[at++] = (byte)(pair >> 8);
                destination[at++] = (byte)pair;
            }
        }

        return at;
    }

    public int OffsetOf(ReadOnlySpan<byte> wire, ReadOnlySpan<byte> before) => Measure(before);

    private void Add(byte plain, byte first, byte second)
    {
        _pairs[plain] = (first << 8) | second;
        _bytes[_pairs[plain]] = plain;
        _startsPair[first] = true;
    }
}
