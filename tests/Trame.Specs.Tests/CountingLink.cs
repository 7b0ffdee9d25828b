using Trame.Links;

namespace Trame.Specs.Tests;

/// <summary>Counts the bytes that cross a link, both ways.</summary>
internal sealed class CountingLink(ILink link) : ILink
{
    public int Bytes { get; private set; }

    public TimeProvider Time => link.Time;

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        int count = await link.ReadAsync(buffer, timeout, cancellationToken);
        Bytes += count;
        return count;
    }

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        Bytes += bytes.Length;
        return link.WriteAsync(bytes, cancellationToken);
    }

    public ValueTask DisposeAsync() => link.DisposeAsync();
}
