namespace Trame.Framing;

/// <summary>Makes a <see cref="FrameScanner{T}"/>.</summary>
public static class FrameScanner
{
    /// <summary>Makes a scanner for a generated frame type.</summary>
    public static FrameScanner<T> Create<T>()
        where T : IFrame<T> => new(new TypeDecoder<T>());

    /// <summary>Makes a scanner for frames that are chosen at run time.</summary>
    public static FrameScanner<T> Create<T>(IFrameDecoder<T> decoder) => new(decoder);
}
