using System.Buffers;
using Trame.Links;

namespace Trame.Devices;

/// <summary>A link to a port of a simulated device, on virtual time: a read that has to wait moves the clock instead.</summary>
public sealed class SimulatedLink(IProcedure port, VirtualClock clock) : ILink
{
    private readonly ArrayBufferWriter<byte> _sent = new();
    private int _read;

    /// <inheritdoc/>
    public TimeProvider Time => clock;

    /// <inheritdoc/>
    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        bool forEver = timeout == Timeout.InfiniteTimeSpan;
        TimeSpan deadline = forEver ? TimeSpan.MaxValue : clock.Elapsed + timeout;
        while (_read == _sent.WrittenCount)
        {
            if (port.WakeIn is not { } due || due > deadline - clock.Elapsed)
            {
                break;
            }

            cancellationToken.ThrowIfCancellationRequested();
            clock.Advance(due > TimeSpan.Zero ? due : TimeSpan.Zero);
            port.Wake(_sent);
        }

        if (_read < _sent.WrittenCount)
        {
            return ValueTask.FromResult(Take(buffer.Span));
        }

        // No timer is left to move the device, so a read without a time-out would hang.
        if (forEver)
        {
            throw new LinkException("The simulated device has nothing more to send.");
        }

        clock.Advance(deadline - clock.Elapsed);
        return ValueTask.FromResult(0);
    }

    /// <inheritdoc/>
    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (port.WakeIn <= TimeSpan.Zero)
        {
            port.Wake(_sent);
        }

        port.Receive(bytes.Span, _sent);
        return ValueTask.CompletedTask;
    }

    /// <inheritdoc/>
    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private int Take(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, _sent.WrittenCount - _read);
        _sent.WrittenSpan.Slice(_read, count).CopyTo(buffer);
        _read += count;
        if (_read == _sent.WrittenCount)
        {
            _sent.ResetWrittenCount();
            _read = 0;
        }

        return count;
    }
}
