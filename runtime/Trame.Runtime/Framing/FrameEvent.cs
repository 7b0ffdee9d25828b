namespace Trame.Framing;

/// <summary>A frame, or a stretch of bytes that are none.</summary>
public readonly struct FrameEvent<T>
{
    // Apart and by reference, so that the event of a good frame stays small.
    private readonly Noise? _noise;

    internal FrameEvent(T frame, long offset, int length)
    {
        Frame = frame;
        Offset = offset;
        Length = length;
    }

    internal FrameEvent(Noise noise)
        : this(default!, noise.Offset, noise.Length) => _noise = noise;

    /// <summary>Whether this is a frame. Otherwise it is noise.</summary>
    public bool IsFrame => _noise is null && Length > 0;

    /// <summary>The frame, meaningful only when <see cref="IsFrame"/>.</summary>
    public T Frame { get; }

    /// <summary>Where it starts, in bytes from the start of the input.</summary>
    public long Offset { get; }

    /// <summary>How many bytes it takes.</summary>
    public int Length { get; }

    /// <summary>For noise, why the first frame that starts in it is invalid, or else why its first byte starts none.</summary>
    /// <remarks>Its offset counts from the start of the noise.</remarks>
    public DecodeResult Error => _noise?.Error ?? default;

    /// <summary>For noise, its bytes, up to the first 512. Empty for a frame.</summary>
    public ByteString Bytes => _noise?.Bytes ?? default;
}
