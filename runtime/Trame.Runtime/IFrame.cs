namespace Trame;

/// <summary>A message that shows where it ends, so that it can be found in a stream.</summary>
public interface IFrame<TSelf> : IMessage<TSelf>
    where TSelf : IFrame<TSelf>
{
    /// <summary>The bytes that may stand between frames without being noise.</summary>
    static abstract ReadOnlySpan<byte> Fill { get; }

    /// <summary>Finds the first byte that could start this frame.</summary>
    /// <returns>Its index, or -1.</returns>
    static abstract int IndexOfStart(ReadOnlySpan<byte> source);
}
