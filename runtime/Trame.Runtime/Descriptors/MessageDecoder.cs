using Trame.Framing;

namespace Trame.Descriptors;

/// <summary>Gives the frames of a set as their generated types.</summary>
internal sealed class MessageDecoder(FrameSet frames) : IFrameDecoder<IMessage>, ILineDecoder<IMessage>
{
    public int MaxLength => frames.MaxLength;

    public ReadOnlySpan<byte> Fill => frames.Fill;

    public IReadOnlyList<ByteString> Terminators => Lines.Terminators;

    public ByteString Blanks => Lines.Blanks;

    public IFrameDecoder<IMessage> InsideLine => new MessageDecoder((FrameSet)Lines.InsideLine);

    public ByteString SharedFlags => Lines.SharedFlags;

    public TimeSpan Silence => Lines.Silence;

    private ILineDecoder<MessageValue> Lines => frames;

    public int IndexOfStart(ReadOnlySpan<byte> source) => frames.IndexOfStart(source);

    public DecodeResult TryDecode(ReadOnlySpan<byte> source, out IMessage value) =>
        Typed(frames.TryDecode(source, out MessageValue frame), frame, out value);

    public DecodeResult TryDecodeBurst(ReadOnlySpan<byte> source, out IMessage value) =>
        Typed(Lines.TryDecodeBurst(source, out MessageValue frame), frame, out value);

    private static DecodeResult Typed(DecodeResult result, MessageValue frame, out IMessage value)
    {
        value = result.IsSuccess ? frame.ToMessage() : null!;
        return result;
    }
}
