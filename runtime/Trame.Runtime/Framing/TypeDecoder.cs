namespace Trame.Framing;

/// <summary>The static members of a frame type, as a decoder.</summary>
internal sealed class TypeDecoder<T> : IFrameDecoder<T>, ILineDecoder<T>
    where T : IFrame<T>
{
    private readonly bool _endsInSilence = T.Traits.EndsInSilence;

    public int MaxLength => T.MaxLength;

    public ReadOnlySpan<byte> Fill => T.Fill;

    public IReadOnlyList<ByteString> Terminators => T.Traits is { OnlyBeginsLine: true } traits ? traits.Terminators : [];

    public ByteString Blanks => new(T.Fill);

    public IFrameDecoder<T> InsideLine => new NoFrames<T>();

    public ByteString SharedFlags => T.Traits.SharedFlag is { } flag ? [flag] : [];

    public TimeSpan Silence => T.Traits.Silence;

    public int IndexOfStart(ReadOnlySpan<byte> source) => T.IndexOfStart(source);

    public DecodeResult TryDecode(ReadOnlySpan<byte> source, out T value) =>
        _endsInSilence ? T.TryDecode(source, isFinal: false, out value) : T.TryDecode(source, out value);

    public DecodeResult TryDecodeBurst(ReadOnlySpan<byte> source, out T value) => T.TryDecode(source, out value);
}
