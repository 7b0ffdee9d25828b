using Trame.Descriptors;

namespace Trame.Framing;

/// <summary>Something that a line may carry: any frame of a type, or exactly some bytes.</summary>
internal sealed record Form(TypeDescriptor? Frame, ByteString Bytes = default)
{
    /// <summary>Fixed bytes never count: a lone ACK could be any byte of a damaged frame.</summary>
    public bool HasStartMarker => Frame?.Traits.HasStartMarker == true;

    public IEnumerable<ByteString> Terminators => Frame?.Traits.Terminators ?? LineEnd();

    public static Form Of(TypeDescriptor frame) => new(frame);

    public static Form Of(ByteString bytes) => new(Frame: null, bytes);

    public Sighting Try(ReadOnlySpan<byte> source, bool checksParity = false)
    {
        if (Frame is not null)
        {
            DecodeResult result = Frame.TryDecode(source, out MessageValue? value);
            result = checksParity ? WrongParity.Check(source, result) : result;
            return new Sighting(this, result.Status, result.Consumed, result.IsSuccess ? value : null, result);
        }

        if (source.StartsWith(Bytes.Span))
        {
            return new Sighting(this, DecodeStatus.Done, Bytes.Length);
        }

        DecodeStatus status = Bytes.Span.StartsWith(source) ? DecodeStatus.NeedMoreData : DecodeStatus.Invalid;
        return new Sighting(this, status, Length: 0);
    }

    private IEnumerable<ByteString> LineEnd() =>
        Bytes.Span switch
        {
            [.., (byte)'\r', (byte)'\n'] => [new ByteString(Bytes.Span[^2..])],
            [.., (byte)'\r' or (byte)'\n'] => [new ByteString(Bytes.Span[^1..])],
            _ => [],
        };
}
