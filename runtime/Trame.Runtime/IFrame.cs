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

    /// <summary>Reads a frame from the start of some bytes.</summary>
    /// <param name="source">The bytes.</param>
    /// <param name="isFinal">Whether the input has ended, so that a frame which is cut short is invalid, and not waited for.</param>
    /// <param name="value">The frame, meaningful only on success.</param>
    static virtual DecodeResult TryDecode(ReadOnlySpan<byte> source, bool isFinal, out TSelf value)
    {
        DecodeResult result = TSelf.TryDecode(source, out value);
        bool isCutShort = isFinal && result.Status == DecodeStatus.NeedMoreData;
        return isCutShort && result.Expectation is { } rule ? rule.Missed(source, source.Length, isFinal) : result;
    }
}
