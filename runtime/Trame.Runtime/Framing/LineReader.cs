using Trame.Devices;

namespace Trame.Framing;

/// <summary>
/// Cuts what a live line carries into frames and damage, without I/O. A frame with no start marker begins only after
/// another frame, a terminator or a silence, so the tail of a bad line is never one.
/// </summary>
internal sealed class LineReader(SilenceWatch silence, IReadOnlyList<ByteString> terminators, ByteString fill)
{
    private readonly FrameBuffer _input = new();
    private readonly LinePosition _line = new(terminators, fill);

    /// <summary>The offsets in the input that a silence stands before. An unfinished frame may run past them, and may fail.</summary>
    private readonly Queue<long> _breaks = [];
    private long _badLineStart;
    private byte _lastByte;
    private bool _hasSpoken;

    public SilenceWatch Watch => silence;

    /// <summary>Whether bit 7 marks a character with wrong parity.</summary>
    public bool ChecksParity { get; init; }

    /// <summary>How many bytes it has been given.</summary>
    public long End { get; private set; }

    /// <summary>The bytes that no piece has told of yet.</summary>
    public ReadOnlySpan<byte> Unread => _input.Span;

    /// <summary>How long until a silence could change what it holds.</summary>
    public TimeSpan? WakeIn => IsBetweenFrames ? null : silence.NextIn ?? TimeSpan.Zero;

    private bool IsBetweenFrames => _input.IsEmpty && _line.IsAtStart;

    private long Position => End - _input.Length;

    /// <summary>Whether a frame or a bad line that began before an offset is still coming.</summary>
    public bool IsBusyWithBytesBefore(long offset) => !IsBetweenFrames && (_line.IsAtStart ? Position : _badLineStart) < offset;

    /// <summary>Notes that our side has sent something. If the line had paused, what comes next is the start of a reply.</summary>
    public void NoteSent() => _hasSpoken = silence.Reached != Silence.None;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        if (_hasSpoken || IsBreakBefore(bytes[0]))
        {
            _breaks.Enqueue(End);
        }

        _input.Append(bytes);
        End += bytes.Length;
        (_lastByte, _hasSpoken) = (bytes[^1], false);
        silence.Restart();
    }

    /// <summary>Gives the next piece, or null when that takes more bytes or a longer silence.</summary>
    public Piece? Read(Vocabulary vocabulary)
    {
        while (!_input.IsEmpty)
        {
            PassBreaks();
            List<Sighting> likely = Try(vocabulary.Likely);
            List<Sighting> seen = likely.TrueForAll(IsGivenUp) ? [.. likely, .. Try(vocabulary.Stray).Where(IsBelievable)] : likely;
            if (MustWait(seen))
            {
                return null;
            }

            if ((TakeFrame(seen) ?? TakeByte(vocabulary, likely)) is { } piece)
            {
                return piece;
            }
        }

        if (silence.Reached >= Silence.Break)
        {
            _line.Restart();
        }

        return null;
    }

    private static bool IsPrintable(byte value) => value is >= (byte)' ' and <= (byte)'~';

    /// <summary>A driver that turns on can put such a byte before a frame. Only a checksum shows that it was no part of it.</summary>
    private static bool IsGlitch(byte value, Vocabulary vocabulary) =>
        value is 0x00 or 0xFF && vocabulary.Likely.All(form => form.Frame?.Traits.HasChecksum == true);

    private bool IsBreakBefore(byte next)
    {
        bool splitsText = _line.HasTerminators && IsPrintable(_lastByte) && IsPrintable(next);
        return silence.Reached >= (splitsText ? Silence.Break : Silence.Pause);
    }

    private void PassBreaks()
    {
        while (_breaks.TryPeek(out long offset) && offset <= Position)
        {
            if (_breaks.Dequeue() == Position)
            {
                _line.Restart();
            }
        }
    }

    private List<Sighting> Try(IReadOnlyList<Form> forms) =>
        [.. forms.Where(form => _line.IsAtStart || form.HasStartMarker).Select(form => form.Try(_input.Span, ChecksParity))];

    /// <summary>Without a start marker, what is not expected does not run past a silence: a prompt is not the start of a line of text.</summary>
    private bool IsBelievable(Sighting stray)
    {
        if (stray.Form.HasStartMarker || !_breaks.TryPeek(out long nextBreak))
        {
            return true;
        }

        return stray.Status == DecodeStatus.Done && Position + stray.Length <= nextBreak;
    }

    private bool IsGivenUp(Sighting sighting) =>
        sighting.Status == DecodeStatus.Invalid || (sighting.Status == DecodeStatus.NeedMoreData && silence.Reached == Silence.End);

    /// <summary>A whole frame may be the start of a longer one, until a silence shows that it is not.</summary>
    private bool MustWait(List<Sighting> seen)
    {
        bool mayGoOn = seen.Exists(sighting => sighting.Status == DecodeStatus.NeedMoreData);
        bool hasWhole = seen.Exists(sighting => sighting.Status == DecodeStatus.Done);
        return mayGoOn && silence.Reached < (hasWhole ? Silence.Break : Silence.End);
    }

    private Piece? TakeFrame(List<Sighting> seen)
    {
        int length = seen.Select(sighting => sighting.Length).DefaultIfEmpty().Max();
        if (length == 0)
        {
            return null;
        }

        var piece = new Piece(Position, new(_input.Span[..length]), seen.FindAll(sighting => sighting.Length == length));
        _input.Skip(length);
        _line.Restart();
        return piece;
    }

    /// <summary>Gives up one byte, since a frame with a start marker may begin inside a bad one. Only the first of a bad line is told.</summary>
    private Piece? TakeByte(Vocabulary vocabulary, List<Sighting> misses)
    {
        byte value = _input.Span[0];
        DecodeResult failure = Vocabulary.Explain(misses, _input.Span);
        Piece? damage = _line.IsAtStart && !fill.Span.Contains(value) ? new(Position, default, [], failure) : null;
        _badLineStart = _line.IsAtStart ? Position : _badLineStart;
        if (!_line.IsAtStart || !IsGlitch(value, vocabulary))
        {
            _line.Refuse(failure);
            _line.Pass(value);
        }

        _input.Skip(1);
        return damage;
    }
}
