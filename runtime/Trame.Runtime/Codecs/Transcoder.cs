using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: a part of a frame in which a byte may stand for itself or be written as two.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Transcoder
{
    private const int Itself = -1;

    /// <summary>For each plain byte, the two that stand for it, the first in the higher place.</summary>
    private readonly int[] _pairs = [.. Enumerable.Repeat(Itself, 256)];
    private readonly Dictionary<int, byte> _bytes = [];
    private readonly bool[] _startsPair = new bool[256];

    private Transcoder() { }

    /// <summary>Every byte as two hex digits, written in upper case and read in either.</summary>
    public static Transcoder Hex { get; } = MakeHex();

    /// <summary>Byte stuffing, from triples: a reserved byte, then the two bytes that stand for it.</summary>
    public static Transcoder Escaping(ReadOnlySpan<byte> triples)
    {
        var transcoder = new Transcoder();
        for (int i = 0; i < triples.Length; i += 3)
        {
            transcoder.Add(triples[i], triples[i + 1], triples[i + 2]);
        }

        return transcoder;
    }

    /// <summary>Decodes up to a byte that cannot be part of the run, the end of the input, or a full buffer.</summary>
    /// <returns>The number of plain bytes.</returns>
    /// <param name="wire">The input, from the start of the run.</param>
    /// <param name="plain">Where the plain bytes go.</param>
    /// <param name="isFinal">Whether no more input can come.</param>
    /// <param name="hasEnded">Whether no more plain bytes can come.</param>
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

    /// <summary>How many bytes these take on the wire.</summary>
    public int Measure(ReadOnlySpan<byte> plain)
    {
        int length = plain.Length;
        foreach (byte value in plain)
        {
            length += _pairs[value] == Itself ? 0 : 1;
        }

        return length;
    }

    /// <summary>Writes plain bytes in their wire form, and gives the offset after them.</summary>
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

    /// <summary>A failure among the plain bytes of a run that starts at <paramref name="start"/>, told in terms of the wire.</summary>
    public DecodeResult Locate(ReadOnlySpan<byte> source, int start, ReadOnlySpan<byte> plain, in DecodeResult result)
    {
        DecodeResult moved = result.At(start + Measure(plain[..result.Offset]));
        if (moved is { Kind: EvidenceKind.Checksum, Expectation: { Checksum: { } format } rule })
        {
            return moved.Against(rule.With(format.Through(this)));
        }

        return Results.Within(source, moved);
    }

    private static Transcoder MakeHex()
    {
        var transcoder = new Transcoder();
        ReadOnlySpan<byte> digits = "abcdef0123456789ABCDEF"u8;
        foreach (byte high in digits)
        {
            // Upper case comes last, so it is what gets written.
            foreach (byte low in digits)
            {
                transcoder.Add((byte)((Nibbles.HexValue(high) << 4) | Nibbles.HexValue(low)), high, low);
            }
        }

        return transcoder;
    }

    private void Add(byte plain, byte first, byte second)
    {
        _pairs[plain] = (first << 8) | second;
        _bytes[_pairs[plain]] = plain;
        _startsPair[first] = true;
    }
}
