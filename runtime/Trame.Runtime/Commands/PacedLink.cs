using Trame.Devices;
using Trame.Links;

namespace Trame.Commands;

/// <summary>
/// A host's end of a line that takes time. It sends only once the device has finished and can hear, and knows when its
/// own last byte will have left. Reads and writes take turns, since it listens while it waits to send.
/// </summary>
internal sealed class PacedLink(ILink link) : ILink
{
    private const byte Resume = 0x11;
    private const byte Stop = 0x13;

    /// <summary>The most that goes out after a device has said stop.</summary>
    private const int FlowPiece = 8;
    private const int LongestTrailer = 64;
    private const int MostHeld = 1024;

    /// <summary>Enough to hear whether anything follows a frame at once, such as fill or a repeat.</summary>
    private const int CharactersOfQuiet = 2;

    /// <summary>A device that never stops talking is talked over after this long.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    /// <summary>After this long, the DC1 is taken to be lost.</summary>
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(30);

    private readonly byte[] _buffer = link.NewReadBuffer();
    private readonly Queue<HeldRead> _held = [];
    private readonly FrameBuffer _lastHeard = new();
    private readonly Deadline _leaving = new(link.Time);
    private readonly Deadline _stopped = new(link.Time);
    private readonly Deadline _patience = new(link.Time);
    private int _takenOfHeld;
    private long _heardAt;
    private bool _hasHeardSinceWrite;

    public TimeProvider Time => link.Time;

    public bool IsDatagram => link.IsDatagram;

    public LineProperties Line => link.Line;

    /// <summary>What may follow the device's frames.</summary>
    public IReadOnlyList<ByteString> Trailers { get; set; } = [];

    /// <summary>What may stand between them, in any amount.</summary>
    public ByteString Fill { get; set; }

    public bool ObeysFlowControl { get; set; }

    /// <summary>How long until a reply could have begun to arrive: our last byte must leave, and its first one come.</summary>
    public TimeSpan Sending => _leaving.Remaining is { Ticks: > 0 } left ? left + Line.CharacterTime : TimeSpan.Zero;

    /// <summary>Whether something came while it waited to send, and has not been read.</summary>
    public bool HoldsInput => _held.Count > 0;

    private TimeSpan StoppedFor => ObeysFlowControl ? _stopped.Remaining.GetValueOrDefault() : TimeSpan.Zero;

    public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        if (_held.Count > 0)
        {
            return TakeHeld(buffer);
        }

        int count = await link.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
        NoteHeard(buffer.Span[..count]);
        return count;
    }

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        await AwaitTurnAsync(cancellationToken).ConfigureAwait(false);

        // What a driver has been given cannot be held back, so it gets a little at a time.
        bool isMetered = ObeysFlowControl && Line.CharacterTime > TimeSpan.Zero && !IsDatagram;
        if (isMetered)
        {
            await SendMeteredAsync(bytes).ConfigureAwait(false);
        }
        else
        {
            await SendAsync(bytes, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Waits until the device has finished and can hear. What comes meanwhile is kept for the next read.</summary>
    public async Task AwaitTurnAsync(CancellationToken cancellationToken)
    {
        bool mustKnowLastByte = Line.Turnaround > TimeSpan.Zero || ObeysFlowControl;
        if (mustKnowLastByte)
        {
            await HoldAsync(TimeSpan.Zero, cancellationToken).ConfigureAwait(false);
        }

        // However often it is asked before one write, it runs out of patience once.
        _patience.Set(_patience.Remaining ?? Line.Turnaround + LongestWait);
        try
        {
            await ListenAsync(UntilFree, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            _patience.Set(_patience.IsDue ? TimeSpan.Zero : null);
        }
    }

    /// <summary>Drops what was kept from a connection that is over, the news of its loss included.</summary>
    public void DropHeld()
    {
        _held.Clear();
        _takenOfHeld = 0;
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private static TimeSpan Longer(TimeSpan one, TimeSpan another) => one > another ? one : another;

    private TimeSpan UntilSent() => Longer(_leaving.Remaining.GetValueOrDefault(), StoppedFor);

    private TimeSpan UntilFree() => Longer(_patience.IsDue ? TimeSpan.Zero : QuietIn(), StoppedFor);

    private TimeSpan QuietIn()
    {
        if (_lastHeard.IsEmpty)
        {
            return TimeSpan.Zero;
        }

        bool mayHaveTrailer = Trailers.Count > 0 && !Trailers.Any(trailer => _lastHeard.Span.EndsWith(trailer.Span));
        bool isFilling = Line.CharacterTime > TimeSpan.Zero && Trailers.Count == 0 && Fill.Span.Contains(_lastHeard.Span[^1]);
        TimeSpan untilEnd = mayHaveTrailer || isFilling ? Line.Pause : Line.CharacterTime * CharactersOfQuiet;
        return Longer(Line.Turnaround, untilEnd) - Time.GetElapsedTime(_heardAt);
    }

    /// <summary>Never cancelled: half a frame on the line would spoil the next one.</summary>
    private async Task SendMeteredAsync(ReadOnlyMemory<byte> bytes)
    {
        for (; bytes.Length > FlowPiece; bytes = bytes[FlowPiece..])
        {
            await SendAsync(bytes[..FlowPiece], CancellationToken.None).ConfigureAwait(false);
            await ListenAsync(UntilSent, CancellationToken.None).ConfigureAwait(false);
        }

        await SendAsync(bytes, CancellationToken.None).ConfigureAwait(false);
    }

    private async Task SendAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken)
    {
        await link.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);

        // A reply shows that what went before has left, also on a line that is faster than it was said to be.
        TimeSpan ahead = _hasHeardSinceWrite ? TimeSpan.Zero : _leaving.Remaining.GetValueOrDefault();
        _leaving.Set(ahead + (Line.CharacterTime * bytes.Length));
        _hasHeardSinceWrite = false;
        _patience.Set(null);
    }

    private async Task ListenAsync(Func<TimeSpan> timeLeft, CancellationToken cancellationToken)
    {
        for (TimeSpan left = timeLeft(); left > TimeSpan.Zero; left = timeLeft())
        {
            bool canGoOn = await HoldAsync(left, cancellationToken).ConfigureAwait(false);
            if (!canGoOn)
            {
                return;
            }
        }
    }

    /// <returns>False when there is no point in listening on.</returns>
    private async Task<bool> HoldAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        try
        {
            int count = await link.ReadAsync(_buffer, timeout, cancellationToken).ConfigureAwait(false);
            if (count > 0)
            {
                NoteHeard(_buffer.AsSpan(0, count));
                _held.Enqueue(new HeldRead(_buffer.AsSpan(0, count).ToArray()));
            }

            return _held.Count < MostHeld;
        }
        catch (LinkException failure)
        {
            // It is the reader's to hear of, after the bytes that came before it.
            _held.Enqueue(new HeldRead(Bytes: default, failure));
            return failure is ParityException && _held.Count < MostHeld;
        }
    }

    private int TakeHeld(Memory<byte> buffer)
    {
        (ReadOnlyMemory<byte> bytes, LinkException? failure) = _held.Peek();
        int count = Math.Min(buffer.Length, bytes.Length - _takenOfHeld);
        bytes.Slice(_takenOfHeld, count).CopyTo(buffer);
        _takenOfHeld += count;
        if (_takenOfHeld == bytes.Length)
        {
            _held.Dequeue();
            _takenOfHeld = 0;
        }

        return failure is null ? count : throw failure;
    }

    private void NoteHeard(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        _heardAt = Time.GetTimestamp();
        _hasHeardSinceWrite = true;
        _lastHeard.Append(bytes[Math.Max(bytes.Length - LongestTrailer, 0)..]);
        _lastHeard.Skip(_lastHeard.Length - LongestTrailer);
        int lastSignal = ObeysFlowControl ? bytes.LastIndexOfAny(Resume, Stop) : -1;
        if (lastSignal >= 0)
        {
            // Saying stop again does not make the wait longer.
            TimeSpan stop = StoppedFor > TimeSpan.Zero ? StoppedFor : LongestStop;
            _stopped.Set(bytes[lastSignal] == Stop ? stop : null);
        }
    }

    /// <summary>What a read gave while the host was waiting to send.</summary>
    private readonly record struct HeldRead(ReadOnlyMemory<byte> Bytes, LinkException? Failure = null);
}
