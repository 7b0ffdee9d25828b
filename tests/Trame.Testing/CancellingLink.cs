using Trame.Links;

namespace Trame.Testing;

/// <summary>Cancels a call at a moment of virtual time, which has no timers.</summary>
public sealed class CancellingLink(ILink link) : ILink
{
    private CancellationTokenSource? _source;
    private DateTimeOffset _due;

    public TimeProvider Time => link.Time;

    public LineProperties Line => link.Line;

    public CancellationToken CancelAfter(double seconds)
    {
        _source?.Dispose();
        (_source, _due) = (new(), Time.GetUtcNow() + TimeSpan.FromSeconds(seconds));
        return _source.Token;
    }

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        TimeSpan left = _due - Time.GetUtcNow();
        if (_source is not { IsCancellationRequested: false } source || !cancellationToken.CanBeCanceled || timeout < left)
        {
            return await link.ReadAsync(buffer, timeout, cancellationToken);
        }

        int count = await link.ReadAsync(buffer, left > TimeSpan.Zero ? left : TimeSpan.Zero, cancellationToken);
        if (count == 0)
        {
            await source.CancelAsync();
            cancellationToken.ThrowIfCancellationRequested();
        }

        return count;
    }

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default) =>
        link.WriteAsync(bytes, cancellationToken);

    public ValueTask DisposeAsync()
    {
        _source?.Dispose();
        return link.DisposeAsync();
    }
}
