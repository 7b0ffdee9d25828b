namespace Trame.Links;

/// <summary>A link that owns another, and passes on to it whatever it does not override.</summary>
internal abstract class LinkWrapper(ILink inner) : ILink
{
    public TimeProvider Time => inner.Time;

    public bool IsDatagram => inner.IsDatagram;

    public virtual LineProperties Line => inner.Line;

    public virtual int? Speed => inner.Speed;

    int ILink.ConnectionLastRead => inner.ConnectionLastRead;

    protected ILink Inner => inner;

    Task<bool> ILink.TryReopenAsync(CancellationToken cancellationToken) => inner.TryReopenAsync(cancellationToken);

    public virtual ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
        inner.ReadAsync(buffer, timeout, cancellationToken);

    public virtual ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default) =>
        inner.WriteAsync(bytes, cancellationToken);

    public virtual ValueTask<bool> TrySetSpeedAsync(int baud, CancellationToken cancellationToken = default) =>
        inner.TrySetSpeedAsync(baud, cancellationToken);

    public virtual ValueTask DisposeAsync() => inner.DisposeAsync();
}
