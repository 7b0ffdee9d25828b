namespace Trame.Benchmarks.Peers;

/// <summary>
/// A codec tuned by hand for one frame. It takes and refuses the same bytes and values as the generated one, and says less about why.
/// </summary>
public interface IHandCodec<T>
{
    static abstract DecodeResult TryDecode(ReadOnlySpan<byte> source, out T value);

    /// <exception cref="ArgumentException">The value is not valid.</exception>
    static abstract bool TryEncode(in T value, Span<byte> destination, out int written);
}
