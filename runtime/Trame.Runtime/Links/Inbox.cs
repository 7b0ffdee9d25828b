namespace Trame.Links;

/// <summary>
/// A bounded queue of received bytes, for one writer and one reader. Deadlines are put on the queue and never on the
/// transport, which is why a read that times out or is cancelled loses nothing.
/// </summary>
internal sealed class Inbox(TimeProvider time, bool keepsBoundaries = false)
{
    private const int Capacity = 64 * 1024;

    // Charged for each chunk, so that tiny ones cannot hold much more memory than the capacity.
    private const int ChunkCost = 32;

    private readonly Queue<byte[]> _chunks = new();
    private int _takenFromFirst;
    private int _cost;
    private LinkException? _closure;
    private TaskCompletionSource? _arrival;
    private TaskCompletionSource? _room;

    public bool IsClosed => Volatile.Read(ref _closure) is not null;

    /// <summary>Queues a copy of the bytes, unless the queue is full or closed.</summary>
    public bool TryAdd(ReadOnlySpan<byte> bytes)
    {
        lock (_chunks)
        {
            if (_closure is not null || _cost >= Capacity)
            {
                return false;
            }

            if (!bytes.IsEmpty)
            {
                _chunks.Enqueue(bytes.ToArray());
                _cost += bytes.Length + ChunkCost;
                Signal(ref _arrival);
            }

            return true;
        }
    }

    /// <summary>Waits for room, and gives false when the time runs out or the queue is closed.</summary>
    public async ValueTask<bool> AddAsync(ReadOnlyMemory<byte> bytes, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        if (TryAdd(bytes.Span))
        {
            return true;
        }

        Task room;
        lock (_chunks)
        {
            room = _closure is null && _cost >= Capacity ? Await(ref _room) : Task.CompletedTask;
        }

        await room.EndsWithinAsync(timeout, time, cancellationToken).ConfigureAwait(false);
        return TryAdd(bytes.Span);
    }

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfZero(buffer.Length, nameof(buffer));
        cancellationToken.ThrowIfCancellationRequested();
        Task arrival;
        lock (_chunks)
        {
            arrival = _closure is null && _chunks.Count == 0 ? Await(ref _arrival) : Task.CompletedTask;
        }

        await arrival.EndsWithinAsync(timeout, time, cancellationToken).ConfigureAwait(false);
        return Take(buffer.Span);
    }

    /// <summary>Takes no more bytes. The reader gets those that are queued, then the first reason given.</summary>
    public void Close(LinkException reason)
    {
        lock (_chunks)
        {
            _closure ??= reason;
            Signal(ref _arrival);
            Signal(ref _room);
        }
    }

    public void ThrowIfClosed()
    {
        if (Volatile.Read(ref _closure) is { } reason)
        {
            throw new LinkException(reason.Message, reason.InnerException);
        }
    }

    private static Task Await(ref TaskCompletionSource? signal) => (signal ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;

    private static void Signal(ref TaskCompletionSource? signal)
    {
        signal?.SetResult();
        signal = null;
    }

    private int Take(Span<byte> buffer)
    {
        lock (_chunks)
        {
            if (_chunks.Count == 0)
            {
                ThrowIfClosed();
            }

            int taken = 0;
            while (taken < buffer.Length && !(keepsBoundaries && taken > 0) && _chunks.TryPeek(out byte[]? first))
            {
                int count = Math.Min(first.Length - _takenFromFirst, buffer.Length - taken);
                first.AsSpan(_takenFromFirst, count).CopyTo(buffer[taken..]);
                taken += count;
                _takenFromFirst += count;
                if (_takenFromFirst == first.Length)
                {
                    _cost -= _chunks.Dequeue().Length + ChunkCost;
                    _takenFromFirst = 0;
                }
            }

            if (_cost < Capacity)
            {
                Signal(ref _room);
            }

            return taken;
        }
    }
}
