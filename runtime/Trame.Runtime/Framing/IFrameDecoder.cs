namespace Trame.Framing;

/// <summary>What <see cref="IFrame{TSelf}"/> says of a type, as an object, for frames that are chosen at run time.</summary>
public interface IFrameDecoder<T>
{
    /// <summary>The most bytes that a frame can take.</summary>
    int MaxLength { get; }

    /// <summary>The bytes that may stand between frames without being noise.</summary>
    ReadOnlySpan<byte> Fill { get; }

    /// <summary>Finds the first byte that could start a frame.</summary>
    /// <returns>Its index, or -1.</returns>
    int IndexOfStart(ReadOnlySpan<byte> source);

    /// <summary>Reads a frame from the start of <paramref name="source"/>.</summary>
    /// <param name="source">The bytes.</param>
    /// <param name="value">The frame, meaningful only on success.</param>
    DecodeResult TryDecode(ReadOnlySpan<byte> source, out T value);
}
