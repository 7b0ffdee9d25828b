namespace Trame.Framing;

/// <summary>A decoder that knows how its frames stand on a line: which can only begin one, and what ends them.</summary>
internal interface ILineDecoder<T>
{
    /// <summary>What ends a line. Empty when every frame is looked for anywhere.</summary>
    IReadOnlyList<ByteString> Terminators { get; }

    /// <summary>The bytes that may stand before a line's first frame: fill, and replies such as a bare ACK.</summary>
    ByteString Blanks { get; }

    /// <summary>The frames that are also looked for inside a bad line.</summary>
    IFrameDecoder<T> InsideLine { get; }

    /// <summary>The bytes that end one frame and may also open the next.</summary>
    ByteString SharedFlags { get; }

    /// <summary>The shortest silence that ends one of its frames, or zero if none ends so.</summary>
    TimeSpan Silence { get; }

    /// <summary>Reads a frame from bytes that a silence follows.</summary>
    DecodeResult TryDecodeBurst(ReadOnlySpan<byte> source, out T value);
}
