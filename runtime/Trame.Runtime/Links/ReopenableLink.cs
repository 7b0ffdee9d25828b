namespace Trame.Links;

/// <summary>A link that stays lost until it is told to open again. Whoever opened it still closes it, whatever it is on by then.</summary>
internal sealed class ReopenableLink(ILink first, LinkOpener opener) : ILink
{
    private volatile ILink _current = first;
    private volatile bool _isDisposed;

    public TimeProvider Time => _current.Time;

    public LineProperties Line => _current.Line;

    public int? Speed => _current.Speed;

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
        _current.ReadAsync(buffer, timeout, cancellationToken);

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default) =>
        _current.WriteAsync(bytes, cancellationToken);

    public ValueTask<bool> TrySetSpeedAsync(int baud, CancellationToken cancellationToken = default) =>
        _current.TrySetSpeedAsync(baud, cancellationToken);

    public async Task<bool> TryReopenAsync(CancellationToken cancellationToken)
    {
        if (_isDisposed)
        {
            return false;
        }

        // A gateway may take one connection at a time.
        await _current.DisposeAsync().ConfigureAwait(false);
        _current = await opener.ReopenAsync(cancellationToken).ConfigureAwait(false);
        if (_isDisposed)
        {
            await _current.DisposeAsync().ConfigureAwait(false);
        }

        return !_isDisposed;
    }

    public ValueTask DisposeAsync()
    {
        _isDisposed = true;
        return _current.DisposeAsync();
    }
}
