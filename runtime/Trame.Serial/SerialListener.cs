using System.Diagnostics.CodeAnalysis;
using Trame.Links;

namespace Trame.Serial;

/// <summary>Gives an open port once. When that link has ended, the next accept says so, or opens the port again if asked to.</summary>
[SuppressMessage("Design", "CA2213", Justification = "An accept may still be ending after disposal, and the source has no timer.")]
internal sealed class SerialListener(ILink port, LinkOpener opener) : ILinkListener
{
    private readonly CancellationTokenSource _disposal = new();
    private TaskCompletionSource<string> _ended = NewEnding();
    private ILink? _untaken = port;

    public string Address => opener.Endpoint.ToString();

    public async ValueTask<ILink> AcceptAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ILink link = Interlocked.Exchange(ref _untaken, null) ?? await ReopenAsync(cancellationToken).ConfigureAwait(false);
        return new WatchedLink(link, Address, _ended);
    }

    public async ValueTask DisposeAsync()
    {
        await _disposal.CancelAsync().ConfigureAwait(false);
        if (Interlocked.Exchange(ref _untaken, null) is { } link)
        {
            await link.DisposeAsync().ConfigureAwait(false);
        }
    }

    private static TaskCompletionSource<string> NewEnding() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private async Task<ILink> ReopenAsync(CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, _disposal.Token);
        try
        {
            string ending = await _ended.Task.WaitAsync(stop.Token).ConfigureAwait(false);
            if (!opener.Endpoint.Reconnects())
            {
                throw new LinkException(ending);
            }

            ILink link = await opener.ReopenAsync(stop.Token).ConfigureAwait(false);
            _ended = NewEnding();
            return link;
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            throw new LinkException($"The listener on {Address} is closed.");
        }
    }

    // The loss is told when the link's user meets it, and so after every byte that came before it.
    private sealed class WatchedLink(ILink link, string address, TaskCompletionSource<string> ended) : LinkWrapper(link)
    {
        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
        {
            try
            {
                return await Inner.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException loss) when (loss.EndsLink)
            {
                ended.TrySetResult(loss.Message);
                throw;
            }
        }

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
        {
            try
            {
                await Inner.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException loss) when (loss.EndsLink)
            {
                ended.TrySetResult(loss.Message);
                throw;
            }
        }

        public override ValueTask DisposeAsync()
        {
            ended.TrySetResult($"The link on {address} is closed.");
            return base.DisposeAsync();
        }
    }
}
