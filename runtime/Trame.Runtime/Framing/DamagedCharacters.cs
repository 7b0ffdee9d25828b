namespace Trame.Framing;

/// <summary>Where the input had characters with wrong parity. A frame that holds one is noise, however well it decodes.</summary>
internal sealed class DamagedCharacters
{
    private readonly Queue<long> _offsets = new();
    private readonly int _maxFrameLength;

    public DamagedCharacters(int maxFrameLength, ReadOnlySpan<byte> fill)
    {
        _maxFrameLength = maxFrameLength;

        // Fill would be skipped, and what follows it would pass for the start of a frame.
        StandIn = byte.MaxValue;
        while (StandIn > 0 && fill.Contains(StandIn))
        {
            StandIn--;
        }
    }

    /// <summary>The byte that takes the place of a character that the link could not give.</summary>
    public byte StandIn { get; }

    public void Add(long offset) => _offsets.Enqueue(offset);

    /// <summary>Says that every frame that ends before an offset has been judged, which keeps endless noise from filling memory.</summary>
    public void JudgedUpTo(long offset) => ForgetBefore(offset - _maxFrameLength);

    /// <summary>Gives the noise that a frame really is, or null when it is sound. Frames are judged in their order.</summary>
    public Noise? Spoil(long offset, int length)
    {
        ForgetBefore(offset);
        if (!_offsets.TryPeek(out long damaged) || damaged >= offset + length)
        {
            return null;
        }

        DecodeResult error = WrongParity.At([StandIn], offset: 0).At((int)(damaged - offset));
        return new Noise(offset, length, error, Bytes: default);
    }

    private void ForgetBefore(long offset)
    {
        while (_offsets.TryPeek(out long oldest) && oldest < offset)
        {
            _offsets.Dequeue();
        }
    }
}
