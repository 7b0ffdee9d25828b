using System.Diagnostics.CodeAnalysis;

namespace Trame.Links;

/// <summary>
/// Throws each loss once, and opens the link again for the next read or write. It never repeats a write:
/// only the caller knows whether a command that may have run can be sent twice.
/// </summary>
[SuppressMessage("Design", "CA2213", Justification = "Calls may still be ending after disposal, and neither field holds a resource.")]
internal sealed class ReconnectingLink(ILink first, LinkOpener opener) : ILink
{
    private readonly SemaphoreSlim _replacing = new(initialCount: 1);
    private readonly CancellationTokenSource _disposal = new();
    private volatile Connection _current = new(first, number: 0);

    public TimeProvider Time => _current.Link.Time;

    public LineProperties Line => _current.Link.Line with { Reconnects = true };

    public int? Speed => _current.Link.Speed;

    public int ConnectionLastRead { get; private set; }

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        // A lost connection is read too: when a write met the loss, its last bytes are still there.
        Connection connection = _current;
        while (true)
        {
            try
            {
                ConnectionLastRead = connection.Number;
                return await connection.Link.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException end) when (end.EndsLink)
            {
                ThrowIfDisposed();
                bool isNews = await connection.GiveUpAsync().ConfigureAwait(false);
                if (isNews)
                {
                    throw AsLoss(end);
                }
            }

            connection = await ReplaceAsync(connection, cancellationToken).ConfigureAwait(false);
        }
    }

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        Connection connection = _current;
        if (connection.IsGivenUp)
        {
            connection = await ReplaceAsync(connection, cancellationToken).ConfigureAwait(false);
        }

        try
        {
            await connection.Link.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
        }
        catch (LinkException end) when (end.EndsLink)
        {
            // Thrown even if a read has just told the same loss: the writer must know that its bytes may not have left.
            ThrowIfDisposed();
            await connection.GiveUpAsync().ConfigureAwait(false);
            throw AsLoss(end);
        }
    }

    /// <summary>The next connection starts at the endpoint's speed again.</summary>
    public ValueTask<bool> TrySetSpeedAsync(int baud, CancellationToken cancellationToken = default) =>
        _current.Link.TrySetSpeedAsync(baud, cancellationToken);

    public async ValueTask DisposeAsync()
    {
        await _disposal.CancelAsync().ConfigureAwait(false);

        // A replacement that is under way ends first, so that the link which it opened is the one closed here.
        await _replacing.WaitAsync().ConfigureAwait(false);
        _replacing.Release();
        await _current.GiveUpAsync().ConfigureAwait(false);
    }

    // A peer that hangs up is expected back, so its close is not the end of the input.
    private static LinkException AsLoss(LinkException end) => new(end.Message, end.InnerException ?? end);

    private async Task<Connection> ReplaceAsync(Connection lost, CancellationToken cancellationToken)
    {
        await _replacing.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            ThrowIfDisposed();
            if (_current == lost)
            {
                using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, _disposal.Token);
                ILink link = await opener.ReopenAsync(stop.Token).ConfigureAwait(false);
                _current = new Connection(link, lost.Number + 1);
            }

            return _current;
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            ThrowIfDisposed();
            throw;
        }
        finally
        {
            _replacing.Release();
        }
    }

    private void ThrowIfDisposed()
    {
        if (_disposal.IsCancellationRequested)
        {
            throw new LinkException($"The link to {opener.Endpoint} is closed.");
        }
    }

    private sealed class Connection(ILink link, int number)
    {
        private int _isGivenUp;

        public ILink Link => link;

        public int Number => number;

        public bool IsGivenUp => Volatile.Read(ref _isGivenUp) != 0;

        /// <summary>Closes the link. Gives true to the first caller alone.</summary>
        public async ValueTask<bool> GiveUpAsync()
        {
            bool wasGivenUp = Interlocked.Exchange(ref _isGivenUp, 1) != 0;
            if (wasGivenUp)
            {
                return false;
            }

            await link.DisposeAsync().ConfigureAwait(false);
            return true;
        }
    }
}
