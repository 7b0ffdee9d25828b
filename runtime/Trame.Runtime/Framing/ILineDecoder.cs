namespace Trame.Framing;

/// <summary>A decoder that knows which of its frames can only begin a line.</summary>
internal interface ILineDecoder<T>
{
    /// <summary>What ends a line. Empty when every frame is looked for anywhere.</summary>
    IReadOnlyList<ByteString> Terminators { get; }

    /// <summary>The bytes that may stand before a line's first frame: fill, and replies such as a bare ACK.</summary>
    ByteString Blanks { get; }

    /// <summary>The frames that are also looked for inside a bad line.</summary>
    IFrameDecoder<T> InsideLine { get; }
}
