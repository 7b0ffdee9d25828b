using Trame.Codecs;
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
    private bool _isInText;
    private bool _hasSpoken;

    /// <summary>The flag that ended the last frame, while it may yet open the next.</summary>
    private byte? _flag;

    /// <summary>The place of such a flag once it has been put back before the bytes that followed it.</summary>
    private long _lentFlag = -1;

    /// <summary>The start of a frame that a silence or the end of its datagram cut short, and where it stopped.</summary>
    private CutFrame _cut;

    public SilenceWatch Watch => silence;

    /// <summary>Whether bit 7 marks a character with wrong parity.</summary>
    public bool ChecksParity { get; init; }

    /// <summary>Whether a frame that would also finish a cut one is taken for damage. A device cannot: its host starts again.</summary>
    public bool DoubtsTails { get; init; }

    /// <summary>How many bytes it has been given.</summary>
    public long End { get; private set; }

    /// <summary>The bytes that no piece has told of yet.</summary>
    public ReadOnlySpan<byte> Unread => _input.Span;

    /// <summary>How long until a silence could change what it holds.</summary>
    public TimeSpan? WakeIn => IsBetweenFrames ? null : silence.NextIn.GetValueOrDefault();

    private bool IsBetweenFrames => _input.IsEmpty && _line.IsAtStart;

    private long Position => End - _input.Length;

    /// <summary>Where what is being read began to arrive, which a lent flag did with the frame before.</summary>
    private long OwnPosition => Position == _lentFlag ? Position + 1 : Position;

    /// <summary>Whether a frame or a bad line that began before an offset is still coming.</summary>
    public bool IsBusyWithBytesBefore(long offset)
    {
        long began = _line.IsAtStart ? OwnPosition : _badLineStart;
        return !IsBetweenFrames && began < offset;
    }

    /// <summary>Notes that our side has sent something. If the line had paused, what comes next is the start of a reply.</summary>
    public void NoteSent()
    {
        _hasSpoken = silence.Reached != Silence.None;
        _cut = default;
    }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        if (_hasSpoken || IsBreakBefore(bytes[0]))
        {
            _breaks.Enqueue(End);
            _isInText = false;
        }

        foreach (byte value in bytes)
        {
            bool endsLine = value is (byte)'\r' or (byte)'\n';
            _isInText = IsText(value) || (_isInText && !endsLine);
        }

        _input.Append(bytes);
        End += bytes.Length;
        _hasSpoken = false;
        silence.Restart();
    }

    /// <summary>Gives the next piece, or null when that takes more bytes or a longer silence.</summary>
    public Piece? Read(Vocabulary vocabulary)
    {
        while (!_input.IsEmpty)
        {
            LendFlag();
            PassBreaks();
            List<Sighting> likely = Try(vocabulary.Likely, vocabulary);
            List<Sighting> seen = [.. likely];
            if (likely.TrueForAll(IsGivenUp))
            {
                seen.AddRange(Try(vocabulary.Stray, vocabulary).Where(IsBelievable));
            }

            if (MustWait(seen))
            {
                return null;
            }

            seen.RemoveAll(sighting => FinishesCutFrame(sighting, vocabulary));
            if (IsIdleFlag(vocabulary, seen))
            {
                _input.Skip(1);
                continue;
            }
            Piece? piece = TakeFrame(seen) ?? TakeByte(vocabulary, likely.FindAll(IsGivenUp));
            if (piece is not null)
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

    /// <summary>A driver that turns on can put a short pulse before a frame. Only a checksum shows that it was no part of it.</summary>
    private static bool IsGlitch(byte value, Vocabulary vocabulary) =>
        value is 0x00 or 0x80 or 0xC0 or 0xE0 or 0xF0 or 0xF8 or 0xFC or 0xFE or 0xFF
        && vocabulary.Likely.All(form => form.Frame?.Traits.HasChecksum == true);

    /// <summary>Whether a frame with terminators among its data had begun, and failed before it showed where it ends.</summary>
    private static bool MayHoldTerminators(Sighting miss) =>
        miss is { Form.Frame.Traits.HoldsTerminator: true, Result: { Offset: > 0, ExpectedChecksum: null } };

    private bool IsText(byte value) => value is >= (byte)' ' and <= (byte)'~' || (ChecksParity && value > 0x7F);

    private bool IsBreakBefore(byte next)
    {
        bool splitsText = _line.HasTerminators && _isInText && IsText(next);
        return silence.Reached >= (splitsText ? Silence.Break : Silence.Pause);
    }

    /// <summary>Puts the last frame's flag back, unless the next has its own.</summary>
    private void LendFlag()
    {
        if (_flag is { } flag && _input.Span[0] != flag)
        {
            byte[] withFlag = [flag, .. _input.Span];
            _input.Clear();
            _input.Append(withFlag);
            _lentFlag = Position;
        }
        _flag = null;
    }

    /// <summary>A flag that opens no frame is how such a line idles.</summary>
    private bool IsIdleFlag(Vocabulary vocabulary, List<Sighting> seen)
    {
        ReadOnlySpan<byte> input = _input.Span;
        bool isDoubled = input.Length > 1 && input[1] == input[0];
        bool opensNone = seen.TrueForAll(sighting => sighting.Length == 0 && (isDoubled || sighting.Result.Offset <= 1));
        return opensNone && _line.IsAtStart && vocabulary.SharedFlags.Span.Contains(input[0]);
    }

    /// <summary>A frame that a silence ends is all the bytes up to the next one.</summary>
    private Sighting Try(Form form)
    {
        if (form.Frame is not { Traits.EndsInSilence: true } frame)
        {
            return form.Try(_input.Span, ChecksParity);
        }
        if (_breaks.TryPeek(out long nextBreak))
        {
            return form.Try(_input.Span[..(int)(nextBreak - Position)], ChecksParity);
        }
        bool mayGoOn = silence.Reached == Silence.None && _input.Length <= frame.MaxLength;
        return mayGoOn
            ? new Sighting(form, DecodeStatus.NeedMoreData, Length: 0, Result: Results.AwaitSilence(_input.Span))
            : form.Try(_input.Span, ChecksParity);
    }

    private void PassBreaks()
    {
        while (_breaks.TryPeek(out long offset) && offset <= Position)
        {
            _breaks.Dequeue();
            if (offset == Position && !_line.IsInsideFrame)
            {
                _line.Restart();
            }
        }
    }

    private List<Sighting> Try(IReadOnlyList<Form> forms, Vocabulary vocabulary)
    {
        bool ShowsItself(Form form) => vocabulary.HasLines ? form.Frame?.StandsOutOfText == true : form.HasStartMarker;

        IEnumerable<Form> possible = forms.Where(form => ShowsItself(form) || _line.Admits(form));
        return [.. possible.Select(Try)];
    }

    private bool FinishesCutFrame(Sighting sighting, Vocabulary vocabulary)
    {
        bool followsCut = _cut.Bytes.Length > 0 && _cut.End == Position;
        if (!followsCut || sighting.Status != DecodeStatus.Done || sighting.Form.HasStartMarker)
        {
            return false;
        }

        byte[] joined = [.. _cut.Bytes.Span, .. _input.Span[..sighting.Length]];
        return vocabulary.Likely.Any(form => form.Try(joined).Length == joined.Length);
    }

    /// <summary>
    /// Without a start marker, what is not expected does not run past a silence: a prompt is not the start of a line of text.
    /// </summary>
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

        var piece = new Piece(OwnPosition, new ByteString(_input.Span[..length]), seen.FindAll(sighting => sighting.Length == length));
        _flag = piece.Sightings[0].Form.Frame?.Traits.SharedFlag;
        _input.Skip(length);
        _line.Restart();
        return piece;
    }

    /// <summary>
    /// Gives up one byte, since a frame with a start marker may begin inside a bad one. Only the first of a bad line is told.
    /// </summary>
    private Piece? TakeByte(Vocabulary vocabulary, List<Sighting> misses)
    {
        byte value = _input.Span[0];
        DecodeResult failure = Vocabulary.Explain(misses, _input.Span);
        Piece? damage = _line.IsAtStart ? StartBadLine(value, misses, failure) : null;
        if (misses.Exists(MayHoldTerminators))
        {
            _line.AwaitSilence();
        }

        if (!_line.IsAtStart || !IsGlitch(value, vocabulary))
        {
            _line.Refuse(failure);
            _line.Pass(value);
        }

        _input.Skip(1);
        return damage;
    }

    private Piece? StartBadLine(byte first, List<Sighting> misses, DecodeResult failure)
    {
        _badLineStart = OwnPosition;
        if (DoubtsTails && misses.Exists(miss => miss.Status == DecodeStatus.NeedMoreData))
        {
            _cut = new CutFrame(new ByteString(_input.Span), End);
        }

        return fill.Span.Contains(first) ? null : new Piece(OwnPosition, Bytes: default, Sightings: [], failure);
    }

    private readonly record struct CutFrame(ByteString Bytes, long End);
}
