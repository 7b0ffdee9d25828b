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

    /// <summary>Whether its leading zeros may be left out.</summary>
    public bool IsUnpadded { internal get; init; }

    internal int Width { get; } = width;

    /// <summary>The same checksum, as it looks on the wire inside an encoded part.</summary>
    internal ChecksumFormat Through(Transcoder transcoder) => new(Width, write) { _transcoder = transcoder, IsUnpadded = IsUnpadded };

    /// <summary>The right checksum, with as many leading zeros as let it stand in the place of the one that was found.</summary>
    internal byte[] Render(uint value, int foundWidth)
    {
        var bytes = new byte[Width];
        write(bytes, value);
        int zeros = Width - bytes.AsSpan().TrimStart((byte)'0').Length;
        return OnWire(IsUnpadded ? bytes[Math.Min(zeros, Math.Max(Width - foundWidth, 0))..] : bytes);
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
