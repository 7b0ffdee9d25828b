using Trame.Links;

namespace Trame.Serial;

/// <summary>Gives an open port once, and tells the next accept when it has ended.</summary>
internal sealed class SerialListener(ILink port, string address) : ILinkListener
{
    private readonly TaskCompletionSource<string> _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private ILink? _untaken = port;

    public string Address => address;

    public async ValueTask<ILink> AcceptAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Interlocked.Exchange(ref _untaken, null) is { } link
            ? new WatchedLink(link, address, _ended)
            : throw new LinkException(await _ended.Task.WaitAsync(cancellationToken).ConfigureAwait(false));
    }

    public ValueTask DisposeAsync()
    {
        _ended.TrySetResult($"The listener on {address} is closed.");
        return Interlocked.Exchange(ref _untaken, null)?.DisposeAsync() ?? ValueTask.CompletedTask;
    }

    // The loss is told when the link's user meets it, and so after every byte that came before it.
    private sealed class WatchedLink(ILink link, string address, TaskCompletionSource<string> ended) : ILink
    {
        public TimeProvider Time => link.Time;

        public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
        {
            try
            {
                return await link.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException loss)
            {
                ended.TrySetResult(loss.Message);
                throw;
            }
        }

        public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
        {
            try
            {
                await link.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException loss)
            {
                ended.TrySetResult(loss.Message);
                throw;
            }
        }

        public ValueTask DisposeAsync()
        {
            ended.TrySetResult($"The link on {address} is closed.");
            return link.DisposeAsync();
        }
    }
}
