using Trame.Commands;
using Trame.Conformance.Safety;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>
/// The runner's view of a link, and the only way to it. It passes what is sent through the gate, logs the traffic,
/// and can look at input without taking it.
/// </summary>
/// <param name="link">The link.</param>
/// <param name="trailers">The bytes of the protocol's trailers.</param>
/// <param name="gate">The gate, or null for a recording that was made without it.</param>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "CA2213", Justification = "The caller keeps the link, and closes it.")]
internal sealed class TappedLink(ILink link, ByteString trailers, SafetyGate? gate) : ILink, IRunnerLink
{
    /// <summary>Shorter waits are not logged: whether they happen depends on the machine.</summary>
    private static readonly TimeSpan ShortestSilence = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan ByteGap = TimeSpan.FromMilliseconds(5);

    /// <summary>The most that is kept of one case's input, so that a device that babbles cannot fill the memory.</summary>
    private const int MostBytes = 256 * 1024;

    private readonly byte[] _buffer = link.NewReadBuffer();
    private Tapped? _lastReceived;
    private long _start;
    private int _received;

    public TimeProvider Time => link.Time;

    public bool IsDatagram => link.IsDatagram;

    public LineProperties Line => link.Line;

    public PacedLink Pacing { get; } = new(link);

    public FrameBuffer Pending { get; } = new();

    public List<Tapped> Log { get; private set; } = [];

    public TimeSpan Elapsed => Time.GetElapsedTime(_start);

    public bool HasEverHeard { get; private set; }

    public bool SendsBytewise { get; set; }

    public Func<byte[], byte[]>? Tamper { get; set; }

    /// <summary>Whether the gate has stopped a request of which some pieces had already left.</summary>
    public bool HasLeftPieces => gate?.HasLeftPieces == true;

    /// <summary>Keeps such pieces from spoiling the next request, or from being finished by a later run.</summary>
    public async Task EndPiecesAsync()
    {
        if (gate?.LineEnd() is { } ending)
        {
            await WriteAsync(ending).ConfigureAwait(false);
        }

        gate?.NoteSettled();
    }

    public void StartLog()
    {
        (Log, _start, _received, SendsBytewise, Tamper) = ([], Time.GetTimestamp(), 0, false, null);
        gate?.NotePause();
    }

    public void LogInput(string text) => Add(Direction.Input, System.Text.Encoding.Latin1.GetBytes(text));

    /// <summary>A wait that starts when the last byte sent has left.</summary>
    public Deadline DeadlineIn(TimeSpan time)
    {
        var deadline = new Deadline(Time);
        deadline.Set(time + Pacing.Sending);
        return deadline;
    }

    /// <summary>Waits for more input, and adds it to <see cref="Pending"/>.</summary>
    public async ValueTask<bool> FetchAsync(TimeSpan timeout, CancellationToken cancellationToken)
    {
        bool isSilence = timeout - Pacing.Sending >= ShortestSilence;
        int count = await Pacing.ReadAsync(_buffer, timeout, cancellationToken).ConfigureAwait(false);
        HasEverHeard |= count > 0;
        if (count > 0 && _received < MostBytes)
        {
            _received += count;
            Add(Direction.Received, _buffer.AsSpan(0, count));
        }
        else if (count == 0 && isSilence)
        {
            Add(Direction.Silence, []);
        }

        if (count > 0 || isSilence)
        {
            gate?.NotePause();
        }

        Pending.Append(Pending.Length < MostBytes ? _buffer.AsSpan(0, count) : []);
        return count > 0;
    }

    /// <summary>Lets time pass, keeping what comes meanwhile.</summary>
    public async Task WaitAsync(TimeSpan time, CancellationToken cancellationToken)
    {
        Deadline end = DeadlineIn(time);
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

    /// <exception cref="CaseEndedException">The gate refuses the bytes. None of them was sent.</exception>
    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        await Pacing.AwaitTurnAsync(cancellationToken).ConfigureAwait(false);
        cancellationToken.ThrowIfCancellationRequested();
        bytes = Tamper?.Invoke(bytes.ToArray()) ?? bytes;
        if (gate?.Refuse(bytes.Span) is { } refused)
        {
            throw CaseEndedException.Refused(refused);
        }

        Add(Direction.Sent, bytes.Span);
        for (; SendsBytewise && link is not Recordings.ReplayLink && bytes.Length > 1; bytes = bytes[1..])
        {
            await Pacing.WriteAsync(bytes[..1], CancellationToken.None).ConfigureAwait(false);

            // Nothing is read meanwhile, so that the log has the message in one piece.
            await Time.PassAsync(ByteGap, CancellationToken.None).ConfigureAwait(false);
        }

        await Pacing.WriteAsync(bytes, CancellationToken.None).ConfigureAwait(false);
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
            bool continuesLast = Log is [.., var last] && last == _lastReceived;
            int afterTrailer = bytes.IndexOfAnyExcept(trailers.Span);
            int kept = continuesLast || afterTrailer < 0 ? bytes.Length : afterTrailer;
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
