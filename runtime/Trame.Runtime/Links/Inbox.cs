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

    private readonly Queue<Chunk> _chunks = new();
    private int _takenFromFirst;
    private int _cost;
    private LinkException? _closure;
    private LinkException? _warning;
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

            Add(bytes);
            return true;
        }
    }

    /// <summary>Queues a copy of the bytes even when the queue is full. The caller waits for room before it receives more.</summary>
    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.IsEmpty)
        {
            Enqueue(new Chunk(bytes.ToArray()));
        }
    }

    /// <summary>Makes the read that reaches this place throw a <see cref="ParityException"/>.</summary>
    public void AddDamagedCharacter(string linkName) => Enqueue(new Chunk([], DamagedOn: linkName));

    /// <summary>Gives false when the queue is closed.</summary>
    public ValueTask<bool> WaitForRoomAsync() => AddAsync(ReadOnlyMemory<byte>.Empty, Timeout.InfiniteTimeSpan);

    /// <summary>Has one read throw this rather than wait, unless bytes arrive first. Null takes it back.</summary>
    public void Warn(LinkException? warning)
    {
        lock (_chunks)
        {
            _warning = warning;
            if (warning is not null)
            {
                Signal(ref _arrival);
            }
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
        bool waits = timeout != TimeSpan.Zero;
        long start = time.GetTimestamp();
        TimeSpan left = timeout;
        while (true)
        {
            bool wasWoken = await NextArrival().EndsWithinAsync(left, time, cancellationToken).ConfigureAwait(false);
            int count = Take(buffer.Span, tellsWarning: waits);
            if (count > 0 || !wasWoken || !waits)
            {
                return count;
            }

            // What woke us was a warning that has been taken back.
            if (timeout != Timeout.InfiniteTimeSpan)
            {
                left = TimeSpan.FromTicks(Math.Max((timeout - time.GetElapsedTime(start)).Ticks, 0));
            }
        }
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

    private static Task Await(ref TaskCompletionSource? signal)
    {
        // Whoever waits must not go on inside the lock of the one who signals.
        signal ??= new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        return signal.Task;
    }

    private static void Signal(ref TaskCompletionSource? signal)
    {
        signal?.SetResult();
        signal = null;
    }

    private Task NextArrival()
    {
        lock (_chunks)
        {
            bool hasNews = _chunks.Count > 0 || _closure is not null || _warning is not null;
            return hasNews ? Task.CompletedTask : Await(ref _arrival);
        }
    }

    private void Enqueue(Chunk chunk)
    {
        lock (_chunks)
        {
            if (_closure is null)
            {
                _chunks.Enqueue(chunk);
                _cost += chunk.Bytes.Length + ChunkCost;
                _warning = null;
                Signal(ref _arrival);
            }
        }
    }

    private void Dequeue()
    {
        Chunk taken = _chunks.Dequeue();
        _cost -= taken.Bytes.Length + ChunkCost;
        _takenFromFirst = 0;
        if (_cost < Capacity)
        {
            Signal(ref _room);
        }
    }

    private int Take(Span<byte> buffer, bool tellsWarning)
    {
        lock (_chunks)
        {
            if (!_chunks.TryPeek(out Chunk first))
            {
                ThrowIfClosed();
                if (tellsWarning && _warning is { } warning)
                {
                    _warning = null;
                    throw warning;
                }

                return 0;
            }

            if (first.DamagedOn is { } linkName)
            {
                Dequeue();
                throw new ParityException($"{linkName} received a character with wrong parity or framing.");
            }

            return TakeBytes(buffer);
        }
    }

    private int TakeBytes(Span<byte> buffer)
    {
        int taken = 0;
        while (taken < buffer.Length && _chunks.TryPeek(out Chunk first) && first.DamagedOn is null)
        {
            int count = Math.Min(first.Bytes.Length - _takenFromFirst, buffer.Length - taken);
            first.Bytes.AsSpan(_takenFromFirst, count).CopyTo(buffer[taken..]);
            taken += count;
            _takenFromFirst += count;
            if (_takenFromFirst == first.Bytes.Length)
            {
                Dequeue();
            }

            // A datagram is not joined to the next.
            if (keepsBoundaries)
            {
                break;
            }
        }

        return taken;
    }

    /// <summary>Bytes, or the place of a damaged character with the name of its link.</summary>
    private readonly record struct Chunk(byte[] Bytes, string? DamagedOn = null);
}
