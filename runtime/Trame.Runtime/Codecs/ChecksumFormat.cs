using System.Buffers;
using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: how a checksum is written, so that an error can show the right one.</summary>
/// <param name="width">Its size in bytes.</param>
/// <param name="write">Writes a value in that many bytes.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChecksumFormat(int width, SpanAction<byte, uint> write)
{
    private Transcoder? _transcoder;

    internal int Width { get; } = width;

    /// <summary>The same checksum, as it looks on the wire inside an encoded part.</summary>
    internal ChecksumFormat Through(Transcoder transcoder) => new(Width, write) { _transcoder = transcoder };

    internal byte[] Render(uint value)
    {
        var bytes = new byte[Width];
        write(bytes, value);
        return OnWire(bytes);
    }

    internal byte[] OnWire(byte[] plain)
    {
        if (_transcoder is null)
        {
            return plain;
        }

        var wire = new byte[_transcoder.Measure(plain)];
        _transcoder.Write(wire, at: 0, plain);
        return wire;
    }
}
