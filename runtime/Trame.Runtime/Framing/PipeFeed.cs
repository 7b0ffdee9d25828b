using System.Buffers;
using System.IO.Pipelines;

namespace Trame.Framing;

/// <summary>
/// Copies out of the pipe, so that a frame is contiguous and one longer than the pipe's threshold cannot block its writer.
/// </summary>
internal sealed class PipeFeed(PipeReader pipe) : IFeed
{
    public const int BatchSize = 64 * 1024;

    public async ValueTask<bool> FeedAsync<T>(FrameScanner<T> scanner, CancellationToken cancellationToken)
    {
        ReadResult result = await pipe.ReadAsync(cancellationToken).ConfigureAwait(false);
        ReadOnlySequence<byte> batch = result.Buffer.Slice(0, Math.Min(result.Buffer.Length, BatchSize));
        bool isLast = result.IsCompleted && batch.Length == result.Buffer.Length;
        foreach (ReadOnlyMemory<byte> segment in batch)
        {
            scanner.Append(segment.Span);
        }

        pipe.AdvanceTo(batch.End);
        if (result.IsCanceled)
        {
            throw new OperationCanceledException("The pipe's pending read was cancelled.");
        }

        return !isLast;
    }
}
