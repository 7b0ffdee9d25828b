using Trame.Links;
using Trame.Text;

namespace Trame.Specs.Tests;

/// <summary>Lets a test act between a host's reads and writes, and makes both yield so that concurrent calls really overlap.</summary>
internal sealed class WatchedLink(ILink link) : ILink
{
    public Action<string> OnWrite { get; set; }

    public TimeProvider Time => link.Time;

    /// <summary>A link that cancels a call as soon as it has written bytes that start so.</summary>
    public static WatchedLink Cancelling(ILink link, string start, CancellationTokenSource cancellation)
    {
        void CancelAtStart(string bytes)
        {
            if (bytes.StartsWith(start, StringComparison.Ordinal))
            {
                cancellation.Cancel();
            }
        }

        return new WatchedLink(link) { OnWrite = CancelAtStart };
    }

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        await Task.Yield();
        return await link.ReadAsync(buffer, timeout, cancellationToken);
    }

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        await link.WriteAsync(bytes, cancellationToken);
        OnWrite?.Invoke(Notation.Format(bytes.Span));
    }

    public ValueTask DisposeAsync() => link.DisposeAsync();
}
