namespace Trame.Framing;

/// <summary>
/// The noise since the last event, in constant memory, and where one damaged frame ends and the next begins.
/// It goes by positions in the input alone, so that every split of the input gives the same stretches.
/// </summary>
internal sealed class NoiseStretch(byte[] fill)
{
    private const int KeptBytes = 512;
    private const int MaxLength = 1 << 30;

    private readonly byte[] _kept = new byte[KeptBytes];
    private long _offset;
    private int _lengthWithoutFill;
    private DecodeResult _error;
    private bool _holdsFrame;
    private bool _endsWithChecksum;

    /// <summary>How far into the stretch its damaged frame is known to go.</summary>
    private int _frameReach;
    private int _afterLastStart;

    /// <summary>How many bytes were taken, with any fill at the end, which is not reported.</summary>
    public int Length { get; private set; }

    public int Room => MaxLength - Length;

    public void Open(long offset, DecodeResult error)
    {
        _offset = offset;
        _error = error;
        _holdsFrame = false;
        _frameReach = 0;
        _lengthWithoutFill = 0;
    }

    /// <summary>Whether a damaged frame that starts at the next byte is another one than this stretch holds.</summary>
    /// <remarks>Where any byte could start a frame, only the end of a checksum shows where the last frame stopped.</remarks>
    public bool EndsBeforeDamagedFrame()
    {
        bool isRightAfterChecksum = _endsWithChecksum && Length == _frameReach;
        bool isPastFrame = Length >= _frameReach && Length > _afterLastStart;
        return _holdsFrame && (isRightAfterChecksum || isPastFrame);
    }

    /// <summary>Notes that a damaged frame starts at the next byte. The first one explains the stretch.</summary>
    public void NoteDamagedFrame(DecodeResult error)
    {
        if (!_holdsFrame)
        {
            int checksumLength = error.ExpectedChecksum?.Length ?? 0;
            _holdsFrame = true;
            _endsWithChecksum = checksumLength > 0;
            _error = error.At(Length + error.Offset);
            _frameReach = _error.Offset + checksumLength;
        }
    }

    /// <summary>Notes that the next byte could have started a frame.</summary>
    public void NoteStart() => _afterLastStart = Length + 1;

    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (Length < KeptBytes)
        {
            bytes[..Math.Min(bytes.Length, KeptBytes - Length)].CopyTo(_kept.AsSpan(Length));
        }

        int last = bytes.LastIndexOfAnyExcept(fill);
        if (last >= 0)
        {
            _lengthWithoutFill = Length + last + 1;
        }

        Length += bytes.Length;
    }

    public Noise Close()
    {
        // A checksum that looks like fill still belongs to its frame.
        int length = Math.Max(_lengthWithoutFill, Math.Min(_frameReach, Length));
        var bytes = new ByteString(_kept.AsSpan(0, Math.Min(length, KeptBytes)));
        Clear();
        return new Noise(_offset, length, Final(_error), bytes);
    }

    public void Clear()
    {
        Length = 0;
        _afterLastStart = 0;
    }

    // The decoder did not know that no more bytes would come.
    private static DecodeResult Final(DecodeResult error) => error.Status == DecodeStatus.NeedMoreData ? error.CutShort() : error;
}
