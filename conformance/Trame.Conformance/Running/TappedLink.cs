using Trame.Commands;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>Bytes or a silence, as they went over the line.</summary>
internal sealed class Tapped(Direction direction, TimeSpan time)
{
    public Direction Direction { get; } = direction;

    public TimeSpan Time { get; } = time;

    public List<byte> Bytes { get; } = [];

    /// <summary>Whether it may hold secrets that could not be picked out.</summary>
    public bool IsWithheld { get; set; }
}

/// <summary>The runner's view of a link: it logs the traffic, can look at input without taking it, and can tamper with what is sent.</summary>
/// <param name="link">The link.</param>
/// <param name="trailers">The bytes of the protocol's trailers.</param>
internal sealed class TappedLink(ILink link, ByteString trailers) : ILink, IUnreadable
{
    /// <summary>Shorter waits are not logged: whether they happen depends on the machine.</summary>
    private static readonly TimeSpan ShortestSilence = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan ByteGap = TimeSpan.FromMilliseconds(5);

    /// <summary>The most that is kept of one case's input, so that a device that babbles cannot fill the memory.</summary>
    private const int MostBytes = 256 * 1024;

    private readonly byte[] _buffer = new byte[link.IsDatagram ? ushort.MaxValue : 4096];
    private Tapped? _lastReceived;
    private long _start;
    private int _received;

    public TimeProvider Time => link.Time;

    public bool IsDatagram => link.IsDatagram;

    public FrameBuffer Pending { get; } = new();

    public List<Tapped> Log { get; private set; } = [];

    public TimeSpan Elapsed => Time.GetElapsedTime(_start);

    public bool HasEverHeard { get; private set; }

    public bool SendsBytewise { get; set; }

    public Func<byte[], byte[]>? Tamper { get; set; }

    public void StartLog() => (Log, _start, _received, SendsBytewise, Tamper) = ([], Time.GetTimestamp(), 0, false, null);

    public void LogInput(string text) => Add(Direction.Input, System.Text.Encoding.Latin1.GetBytes(text));

    /// <summary>Waits for more input, and adds it to <see cref="Pending"/>.</summary>
    public async ValueTask<bool> FetchAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        int count = await link.ReadAsync(_buffer, timeout, cancellationToken).ConfigureAwait(false);
        HasEverHeard |= count > 0;
        if (count > 0 && _received < MostBytes)
        {
            _received += count;
            Add(Direction.Received, _buffer.AsSpan(0, count));
        }
        else if (count == 0 && timeout >= ShortestSilence)
        {
            Add(Direction.Silence, []);
        }

        Pending.Append(Pending.Length < MostBytes ? _buffer.AsSpan(0, count) : []);
        return count > 0;
    }

    /// <summary>Lets time pass, keeping what comes meanwhile.</summary>
    public async Task WaitAsync(TimeSpan time, CancellationToken cancellationToken)
    {
        var end = new Deadline(Time);
        end.Set(time);
        while (end.Remaining is { Ticks: > 0 } left)
        {
            await FetchAsync(left, cancellationToken).ConfigureAwait(false);
        }
    }

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        if (Pending.IsEmpty)
        {
            await FetchAsync(timeout, cancellationToken).ConfigureAwait(false);
        }

        int count = Math.Min(buffer.Length, Pending.Length);
        Pending.Span[..count].CopyTo(buffer.Span);
        Pending.Skip(count);
        return count;
    }

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        bytes = Tamper?.Invoke(bytes.ToArray()) ?? bytes;
        Add(Direction.Sent, bytes.Span);
        for (; SendsBytewise && bytes.Length > 1; bytes = bytes[1..])
        {
            await link.WriteAsync(bytes[..1], cancellationToken).ConfigureAwait(false);

            // Nothing is read meanwhile, so that the log has the message in one piece.
            if (Time is VirtualClock clock)
            {
                clock.Advance(ByteGap);
            }
            else
            {
                await Task.Delay(ByteGap, Time, cancellationToken).ConfigureAwait(false);
            }
        }

        await link.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
    }

    public void Unread(ReadOnlySpan<byte> bytes)
    {
        byte[] later = Pending.Span.ToArray();
        Pending.Clear();
        Pending.Append([.. bytes, .. later]);
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private void Add(Direction direction, ReadOnlySpan<byte> bytes)
    {
        if (direction == Direction.Received && _lastReceived is not null)
        {
            // Whether a trailer comes just before or just after our next bytes is a matter of timing. It is logged with its frame.
            int kept = Log is [.., var last] && last == _lastReceived || bytes.IndexOfAnyExcept(trailers.Span) < 0 ? bytes.Length : bytes.IndexOfAnyExcept(trailers.Span);
            _lastReceived.Bytes.AddRange(bytes[..kept]);
            bytes = bytes[kept..];
        }

        if (direction != Direction.Received || !bytes.IsEmpty)
        {
            Log.Add(new(direction, Elapsed));
            Log[^1].Bytes.AddRange(bytes);
            _lastReceived = direction == Direction.Received ? Log[^1] : _lastReceived;
        }
    }
}
