namespace Trame.Framing;

/// <summary>The static members of a frame type, as a decoder.</summary>
internal sealed class TypeDecoder<T> : IFrameDecoder<T>, ILineDecoder<T>
    where T : IFrame<T>
{
    public int MaxLength => T.MaxLength;

    public ReadOnlySpan<byte> Fill => T.Fill;

    public IReadOnlyList<ByteString> Terminators => T.Traits is { OnlyBeginsLine: true } traits ? traits.Terminators : [];

    public ByteString Blanks => new(T.Fill);

    public IFrameDecoder<T> InsideLine => new NoFrames<T>();

    public int IndexOfStart(ReadOnlySpan<byte> source) => T.IndexOfStart(source);

    public DecodeResult TryDecode(ReadOnlySpan<byte> source, out T value) => T.TryDecode(source, out value);
}
