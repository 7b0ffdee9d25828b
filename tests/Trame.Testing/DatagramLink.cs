using Trame.Devices;
using Trame.Links;
using Trame.Text;

namespace Trame.Testing;

/// <summary>A link of datagrams on virtual time, whose peer answers each write with the next few of a script.</summary>
public sealed class DatagramLink(params string[][] replies) : ILink
{
    private readonly VirtualClock _clock = new();
    private readonly Queue<string[]> _replies = new(replies);
    private readonly Queue<byte[]> _arrived = [];

    public TimeProvider Time => _clock;

    public bool IsDatagram => true;

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        if (!_arrived.TryDequeue(out byte[]? datagram))
        {
            _clock.Advance(timeout);
            return ValueTask.FromResult(0);
        }

        datagram.CopyTo(buffer);
        return ValueTask.FromResult(datagram.Length);
    }

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        foreach (string datagram in _replies.TryDequeue(out string[]? next) ? next : [])
        {
            _arrived.Enqueue(Notation.Parse(datagram));
        }

        return ValueTask.CompletedTask;
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;
}
