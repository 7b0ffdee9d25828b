using System.Buffers;
using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: room for the plain bytes of an encoded part that is too large for the stack.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct RentedBuffer(int length)
{
    private readonly byte[] _bytes = ArrayPool<byte>.Shared.Rent(length);
    private readonly int _length = length;

    /// <summary>The room.</summary>
    public Span<byte> Span => _bytes.AsSpan(0, _length);

    /// <summary>Gives it back, without what it held, which may be a secret.</summary>
    public void Dispose()
    {
        Span.Clear();
        ArrayPool<byte>.Shared.Return(_bytes);
    }
}
