using Trame.Links;

namespace Trame.Devices;

/// <summary>
/// What a simulated device hears of a link. No byte can stand for a damaged character, so the request around one is
/// withheld: its start is cut off, and its rest is dropped until the line pauses.
/// </summary>
internal sealed class RequestInput(ILink link)
{
    private readonly byte[] _buffer = link.NewReadBuffer();
    private bool _isDropping;
    private long _lastDropped;

    /// <summary>Whether the last read showed that the bytes given before it lead to a damaged character.</summary>
    public bool WasCut { get; private set; }

    /// <summary>Reads once. Gives no bytes when the time ran out, and null when there is nothing to tell yet.</summary>
    public async ValueTask<ReadOnlyMemory<byte>?> ReadAsync(TimeSpan timeout, CancellationToken bell, CancellationToken cancellationToken)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(bell, cancellationToken);
        try
        {
            return await ReadAsync(timeout, either.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            return null;
        }
    }

    private async ValueTask<ReadOnlyMemory<byte>?> ReadAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        WasCut = false;
        try
        {
            if (!_isDropping)
            {
                int count = await link.ReadAsync(_buffer, timeout, cancellationToken).ConfigureAwait(false);
                return _buffer.AsMemory(0, count);
            }

            await DropAsync(timeout, cancellationToken).ConfigureAwait(false);
        }
        catch (ParityException)
        {
            WasCut = !_isDropping;
            _isDropping = true;
            _lastDropped = link.Time.GetTimestamp();
        }
        catch (LinkException trouble) when (!trouble.EndsLink)
        {
            // An answer was refused. Its sender may come back.
        }

        return null;
    }

    private async ValueTask DropAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        TimeSpan pauseLeft = TimeSpan.FromTicks(Math.Max(PauseLeft().Ticks, 0));
        TimeSpan wait = timeout == Timeout.InfiniteTimeSpan || timeout > pauseLeft ? pauseLeft : timeout;
        int count = await link.ReadAsync(_buffer, wait, cancellationToken).ConfigureAwait(false);
        if (count > 0)
        {
            _lastDropped = link.Time.GetTimestamp();
        }
        else
        {
            _isDropping = PauseLeft() > TimeSpan.Zero;
        }
    }

    private TimeSpan PauseLeft() => link.Line.Pause - link.Time.GetElapsedTime(_lastDropped);
}
