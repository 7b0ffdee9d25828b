using System.Runtime.ExceptionServices;

namespace Trame.Links;

/// <summary>Runs an <see cref="EchoFilter"/> on a link, and decides when an echo is no longer coming.</summary>
internal sealed class EchoLink(ILink line) : LinkWrapper(line)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly EchoFilter _filter = new();
    private readonly byte[] _incoming = line.NewReadBuffer();
    private long _lastActivity;

    // Thrown once the bytes that came before it have been read.
    private LinkException? _failure;

    private TimeSpan PatienceLeft => Patience - Time.GetElapsedTime(_lastActivity);

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(buffer.Length, nameof(buffer));
        cancellationToken.ThrowIfCancellationRequested();
        long start = Time.GetTimestamp();
        bool forEver = timeout == Timeout.InfiniteTimeSpan;
        bool mayHaveMore = true;
        while (true)
        {
            int count = Take(buffer.Span);
            if (count == 0 && _failure is { } failure)
            {
                _failure = null;
                ExceptionDispatchInfo.Throw(failure);
            }

            TimeSpan left = forEver ? TimeSpan.MaxValue : timeout - Time.GetElapsedTime(start);
            if (count > 0 || (left <= TimeSpan.Zero && !mayHaveMore))
            {
                return count;
            }

            try
            {
                mayHaveMore = await ReceiveAsync(left, cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException cause)
            {
                _failure = cause;
                ReleaseHeldBytes(cause.EndsLink);
            }
        }
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        if (!bytes.IsEmpty && !cancellationToken.IsCancellationRequested)
        {
            lock (_filter)
            {
                _filter.Sent(bytes.Span);
                _lastActivity = Time.GetTimestamp();
            }
        }

        return Inner.WriteAsync(bytes, cancellationToken);
    }

    private async ValueTask<bool> ReceiveAsync(TimeSpan limit, CancellationToken cancellationToken)
    {
        // Bytes that were already waiting may have come in time, however late they are read. Only a wait shows a silence.
        int count = await Inner.ReadAsync(_incoming, TimeSpan.Zero, cancellationToken).ConfigureAwait(false);
        bool wasSilent = count == 0;
        if (wasSilent)
        {
            count = await Inner.ReadAsync(_incoming, WaitWithin(limit), cancellationToken).ConfigureAwait(false);
        }

        lock (_filter)
        {
            if (wasSilent && _filter.IsAwaiting && PatienceLeft <= TimeSpan.Zero)
            {
                _filter.GiveUp();
            }

            if (count > 0)
            {
                _filter.Received(_incoming.AsSpan(0, count), areWhole: IsDatagram);
                _lastActivity = Time.GetTimestamp();
            }
        }

        return count > 0;
    }

    private TimeSpan WaitWithin(TimeSpan limit)
    {
        lock (_filter)
        {
            long ticks = _filter.IsAwaiting ? Math.Min(limit.Ticks, PatienceLeft.Ticks) : limit.Ticks;
            return ticks == long.MaxValue ? Timeout.InfiniteTimeSpan : TimeSpan.FromTicks(Math.Max(ticks, 0));
        }
    }

    private void ReleaseHeldBytes(bool hasEnded)
    {
        lock (_filter)
        {
            if (hasEnded)
            {
                _filter.GiveUp();
            }
            else
            {
                _filter.Interrupt();
            }
        }
    }

    private int Take(Span<byte> buffer)
    {
        lock (_filter)
        {
            return _filter.Take(buffer);
        }
    }
}
