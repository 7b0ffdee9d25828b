namespace Trame.Links;

/// <summary>One end of a pair of links in memory.</summary>
internal sealed class MemoryLink(Inbox received, Inbox sent, TimeProvider time) : ILink
{
    private const int ChunkSize = 4096;

    public TimeProvider Time => time;

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
        received.ReadAsync(buffer, timeout, cancellationToken);

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        for (int at = 0; at < bytes.Length; at += ChunkSize)
        {
            ReadOnlyMemory<byte> chunk = bytes.Slice(at, Math.Min(ChunkSize, bytes.Length - at));
            bool isTaken = await sent.AddAsync(chunk, Waiting.WriteLimit, cancellationToken).ConfigureAwait(false);
            if (!isTaken)
            {
                // If it was closed already, the first reason is the one that is thrown.
                Close("The link in memory is lost: the other end takes no more bytes.", new TimeoutException());
                sent.ThrowIfClosed();
            }
        }
    }

    public ValueTask DisposeAsync()
    {
        Close("The link in memory is closed.");
        return ValueTask.CompletedTask;
    }

    private void Close(string reason, Exception? cause = null)
    {
        sent.Close(new LinkException(reason, cause));
        received.Close(new LinkException(reason, cause));
    }
}
