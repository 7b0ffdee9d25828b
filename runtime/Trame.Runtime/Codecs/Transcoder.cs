using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: a part of a frame whose bytes are changed on their way to the wire.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Transcoder
{
    private readonly ITransform _transform;

    /// <summary>For each checksum that has been wrong inside such a part: the same, as it looks on the wire.</summary>
    private readonly ConditionalWeakTable<Expectation, Expectation> _onWire = [];

    private Transcoder(ITransform transform) => _transform = transform;

    /// <summary>Every byte as two hex digits, written in upper case and read in either.</summary>
    public static Transcoder Hex { get; } = new(PairTransform.Hex());

    /// <summary>Consistent overhead byte stuffing, which leaves no zero.</summary>
    public static Transcoder Cobs { get; } = new(new CobsTransform());

    /// <summary>Whether a byte's form on the wire depends on that byte alone.</summary>
    internal bool IsLocal => _transform.IsLocal;

    /// <summary>Byte stuffing, from triples: a reserved byte, then the two bytes that stand for it.</summary>
    public static Transcoder Escaping(ReadOnlySpan<byte> triples) => new(PairTransform.Escaping(triples));

    /// <summary>A constant is added to each byte.</summary>
    public static Transcoder Adding(byte constant) => new(new MapTransform(plain => plain + constant));

    /// <summary>Each byte is combined with a constant by exclusive or.</summary>
    public static Transcoder Xoring(byte constant) => new(new MapTransform(plain => plain ^ constant));

    /// <summary>Pieces of a size, the last perhaps shorter, each followed by a gap for its checksum.</summary>
    public static Transcoder Pieces(int size, int gap) => new(new PieceTransform(size, gap));

    /// <summary>Decodes up to a byte that cannot be part of the run, the end of the input, or a full buffer.</summary>
    /// <returns>The number of plain bytes.</returns>
    /// <param name="wire">The input, from the start of the run.</param>
    /// <param name="plain">Where the plain bytes go.</param>
    /// <param name="isFinal">Whether no more input can come.</param>
    /// <param name="hasEnded">Whether no more plain bytes can come.</param>
    public int Decode(ReadOnlySpan<byte> wire, Span<byte> plain, bool isFinal, out bool hasEnded) =>
        _transform.Decode(wire, plain, isFinal, out hasEnded);

    /// <summary>How many bytes these take on the wire.</summary>
    public int Measure(ReadOnlySpan<byte> plain) => _transform.Measure(plain);

    /// <summary>Writes plain bytes in their wire form, and gives the offset after them.</summary>
    public int Write(Span<byte> destination, int at, ReadOnlySpan<byte> plain) => _transform.Write(destination, at, plain);

    /// <summary>A failure among the plain bytes of a run that starts at <paramref name="start"/>, told in terms of the wire.</summary>
    public DecodeResult Locate(ReadOnlySpan<byte> source, int start, ReadOnlySpan<byte> plain, in DecodeResult result)
    {
        DecodeResult moved = result.At(start + _transform.OffsetOf(source[start..], plain[..result.Offset]));
        if (_transform.IsLocal && moved is { Kind: EvidenceKind.Checksum, Expectation: { Checksum: { } format } rule })
        {
            return moved.Against(OnWire(rule, format));
        }
        return Results.Within(source, moved);
    }

    /// <summary>It is made once, so that refusing a frame allocates nothing.</summary>
    private Expectation OnWire(Expectation rule, ChecksumFormat format)
    {
        if (!_onWire.TryGetValue(rule, out Expectation? onWire))
        {
            onWire = rule.With(format.Through(this));
            _onWire.AddOrUpdate(rule, onWire);
        }
        return onWire;
    }
}
