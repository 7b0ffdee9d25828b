namespace Trame.Links;

internal sealed class ParityLink(ILink line, SoftwareParity parity) : ILink
{
    public TimeProvider Time => line.Time;

    public bool IsDatagram => line.IsDatagram;

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        int count = await line.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
        Parity.Strip(buffer.Span[..count], parity);
        return count;
    }

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        byte[] wire = bytes.ToArray();
        Parity.Add(wire, parity);
        return line.WriteAsync(wire, cancellationToken);
    }

    public ValueTask DisposeAsync() => line.DisposeAsync();
}
