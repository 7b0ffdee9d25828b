namespace Trame.Runtime.Tests.Framing;

/// <summary>The parts of a frame type that reading does not use.</summary>
internal interface IReadOnlyFrame<T> : IFrame<T>
    where T : IFrame<T>
{
    static T IMessage<T>.Decode(ReadOnlySpan<byte> source) => throw new NotSupportedException();

    bool IMessage.TryEncode(Span<byte> destination, out int written) => throw new NotSupportedException();

    IReadOnlyList<Violation> IMessage.Validate() => throw new NotSupportedException();
}
