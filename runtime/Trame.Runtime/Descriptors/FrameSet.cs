using System.Buffers;
using Trame.Codecs;
using Trame.Faults;
using Trame.Framing;

namespace Trame.Descriptors;

/// <summary>Decodes whichever of several frames comes. Where more than one fits, the first wins.</summary>
public sealed class FrameSet : IFrameDecoder<MessageValue>, ILineDecoder<MessageValue>
{
    private static readonly Expectation AnyFrame = new("start", RuntimePhrases.StartOfFrame);

    private readonly ByteString _fill;
    private readonly TypeDescriptor[][] _byFirstByte;
    private readonly SearchValues<byte> _starts;
    private readonly TypeDescriptor[] _frames;
    private readonly bool _isBinary;

    /// <summary>The set that this one is a part of, whose <see cref="IsFinal"/> holds for both.</summary>
    private FrameSet? _whole;

    /// <summary>Makes a set from frames, and the bytes that may stand between them.</summary>
    public FrameSet(IEnumerable<TypeDescriptor> frames, ByteString fill)
    {
        _frames = [.. frames];
        _fill = fill;
        byte[] everyByte = [.. Enumerable.Range(0, byte.MaxValue + 1).Select(value => (byte)value)];
        _byFirstByte = Array.ConvertAll(everyByte, FramesStartingWith);
        _starts = SearchValues.Create(Array.FindAll(everyByte, first => _byFirstByte[first].Length > 0));
        _isBinary = TypeDescriptor.AreBinary(_frames);
        MaxLength = _frames.Select(frame => frame.MaxLength).DefaultIfEmpty(1).Max();
    }

    /// <inheritdoc/>
    public int MaxLength { get; }

    /// <inheritdoc/>
    public ReadOnlySpan<byte> Fill => _fill.Span;

    /// <summary>Whether the input has ended, so that a frame which fits no longer waits for an earlier one that might.</summary>
    public bool IsFinal { get; set; }

    /// <summary>Whether bit 7 marks a character with wrong parity.</summary>
    internal bool ChecksParity { get; init; }

    /// <summary>The protocol's bare replies, which are no frames.</summary>
    internal IReadOnlyList<ByteString> Outcomes { get; init; } = [];

    /// <summary>Among lines of text, another frame's printable ending ends no line.</summary>
    IReadOnlyList<ByteString> ILineDecoder<MessageValue>.Terminators
    {
        get
        {
            List<ByteString> all = HasLines ? [.. _frames.SelectMany(frame => frame.Traits.Terminators).Distinct()] : [];
            bool hasText = all.Exists(ending => ending.Span.IndexOfAny((byte)'\r', (byte)'\n') >= 0);
            return hasText ? all.FindAll(ending => ending.Span[0] < ' ') : all;
        }
    }

    ByteString ILineDecoder<MessageValue>.Blanks
    {
        get
        {
            IEnumerable<ByteString> controlCharacters = Outcomes.Where(outcome => outcome.Span is [< (byte)' ']);
            return new ByteString([.. Fill, .. controlCharacters.Select(outcome => outcome.Span[0])]);
        }
    }

    IFrameDecoder<MessageValue> ILineDecoder<MessageValue>.InsideLine =>
        new FrameSet(_frames.Where(ShowsItself), _fill) { _whole = this, ChecksParity = ChecksParity };

    ByteString ILineDecoder<MessageValue>.SharedFlags => FrameEnds.SharedFlagsOf(_frames);

    TimeSpan ILineDecoder<MessageValue>.Silence => FrameEnds.SilenceOf(_frames);

    private bool HasLines => _frames.Any(frame => frame.Traits.OnlyBeginsLine);

    /// <inheritdoc/>
    public int IndexOfStart(ReadOnlySpan<byte> source) => source.IndexOfAny(_starts);

    /// <inheritdoc/>
    public DecodeResult TryDecode(ReadOnlySpan<byte> source, out MessageValue value) =>
        TryDecode(source, (_whole ?? this).IsFinal, out value);

    DecodeResult ILineDecoder<MessageValue>.TryDecodeBurst(ReadOnlySpan<byte> source, out MessageValue value) =>
        TryDecode(source, isFinal: true, out value);

    private DecodeResult TryDecode(ReadOnlySpan<byte> source, bool isFinal, out MessageValue value)
    {
        // A lone frame is tried on any byte, since it says better than the set what it expects there.
        TypeDescriptor[] candidates = source.IsEmpty || _frames.Length == 1 ? _frames : _byFirstByte[source[0]];
        DecodeResult result = TryDecodeAny(candidates, source, isFinal, out MessageValue? frame);
        value = frame!;
        result = ChecksParity ? WrongParity.Check(source, result) : result;
        return _isBinary ? Results.InHex(result) : result;
    }

    /// <summary>When none fits, the failure is that of the frame which got furthest.</summary>
    internal static DecodeResult TryDecodeAny(
        IEnumerable<TypeDescriptor> frames,
        ReadOnlySpan<byte> source,
        bool isFinal,
        out MessageValue? value
    )
    {
        DecodeResult? furthest = null;
        value = null;
        foreach (TypeDescriptor frame in frames)
        {
            bool mayGoOn = frame.Traits.EndsInSilence && !isFinal && source.Length <= frame.MaxLength;
            DecodeResult result = mayGoOn ? Results.AwaitSilence(source) : frame.TryDecode(source, out value);
            if (result.IsSuccess || (result.Status == DecodeStatus.NeedMoreData && !isFinal))
            {
                return result;
            }

            if (furthest is null || result.Offset > furthest.Value.Offset)
            {
                furthest = result;
            }
        }

        return furthest ?? AnyFrame.Missed(source, at: 0, isFinal);
    }

    private static bool ShowsItself(TypeDescriptor frame) =>
        frame.StandsOutOfText || frame.Traits is { HasChecksum: true, OnlyBeginsLine: false, EndsInSilence: false };

    private TypeDescriptor[] FramesStartingWith(byte first) => Array.FindAll(_frames, frame => frame.IndexOfStart([first]) == 0);
}
