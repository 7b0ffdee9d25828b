namespace Trame.Framing;

/// <summary>A decoder that knows which of its frames can only begin a line.</summary>
internal interface ILineDecoder<T>
{
    /// <summary>What ends a line. Empty when every frame is looked for anywhere.</summary>
    IReadOnlyList<ByteString> Terminators { get; }

    /// <summary>The frames that are also looked for inside a bad line.</summary>
    IFrameDecoder<T> InsideLine { get; }
}
