using Trame.Codecs;
using Trame.Faults;

namespace Trame.Framing;

/// <summary>A decoder that finds nothing.</summary>
internal sealed class NoFrames<T> : IFrameDecoder<T>
{
    private static readonly Expectation EndOfLine = new("start", RuntimePhrases.EndOfLine);

    public int MaxLength => 1;

    public ReadOnlySpan<byte> Fill => [];

    public int IndexOfStart(ReadOnlySpan<byte> source) => -1;

    public DecodeResult TryDecode(ReadOnlySpan<byte> source, out T value)
    {
        value = default!;
        return EndOfLine.Missed(source, 0, isFinal: true);
    }
}
