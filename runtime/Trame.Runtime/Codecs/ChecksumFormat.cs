using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: how a checksum is written, so that an error can show the right one.</summary>
/// <param name="width">Its size in bytes.</param>
/// <param name="write">Writes a value in that many bytes.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChecksumFormat(int width, System.Buffers.SpanAction<byte, uint> write)
{
    internal int Width { get; } = width;

    internal byte[] Render(uint value)
    {
        var bytes = new byte[Width];
        write(bytes, value);
        return bytes;
    }
}
