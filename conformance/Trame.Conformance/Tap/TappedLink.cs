using System.Diagnostics.CodeAnalysis;
using System.Text;
using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Safety;
using Trame.Conformance.Verdicts;
using Trame.Devices;
using Trame.Faults;
using Trame.Links;

namespace Trame.Conformance.Tap;

/// <summary>
/// The kit's end of a link, and the only way to it. It passes what is sent through the gate, logs the traffic,
/// and can look at input without taking it.
/// </summary>
/// <param name="link">The link to the party under test.</param>
/// <param name="trailers">The bytes of the protocol's trailers.</param>
/// <param name="gate">The gate, or null where nothing that is sent can do harm.</param>
[SuppressMessage("Usage", "CA2213", Justification = "The caller keeps the link, and closes it.")]
internal sealed class TappedLink(ILink link, ByteString trailers, SafetyGate? gate) : ILink, IRunnerLink
{
    /// <summary>The most that is kept of one case's input, so that a party that babbles cannot fill the memory.</summary>
    private const int MostBytes = 256 * 1024;

    /// <summary>Shorter waits are not logged: whether they happen depends on the machine.</summary>
    private static readonly TimeSpan ShortestSilence = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan ByteGap = TimeSpan.FromMilliseconds(5);

    private readonly byte[] _buffer = link.NewReadBuffer();
    private LogEntry? _lastReceived;
    private long _start;
    private int _bytesLogged;

    public TimeProvider Time => link.Time;

    public bool IsDatagram => link.IsDatagram;

    public LineProperties Line => link.Line;

    public int? Speed => link.Speed;

    public PacedLink Pacing { get; } = new(link);

    public CaseCounter Counter => field ??= new CaseCounter(number => LogInput(InputKind.Sequence, number));

    SequenceCounter IRunnerLink.Counter => Counter;

    /// <summary>What has come, and has not been taken yet.</summary>
    public FrameBuffer Pending { get; } = new();

    /// <summary>The traffic of the case under way.</summary>
    public List<LogEntry> Log { get; private set; } = [];

    public TimeSpan Elapsed => Time.GetElapsedTime(_start);

    /// <summary>Whether even a short silence after input is logged, since it ends a frame.</summary>
    public bool FramesEndInSilence { get; init; }

    public bool HasEverHeard { get; private set; }

    public bool SendsBytewise { get; set; }

    /// <summary>Bytes that go out in place of whatever is written, so that a sound procedure can carry an unsound frame.</summary>
    public byte[]? Substitute { get; set; }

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

    /// <summary>Harmless bytes that end the line which the case has left open, or null.</summary>
    public byte[]? EndOfOpenLine(SafetyGate freshGate)
    {
        IEnumerable<LogEntry> unanswered = Log.Skip(Log.FindLastIndex(entry => entry.Direction == Direction.Received) + 1);
        byte[] sent = [.. unanswered.Where(entry => entry.Direction == Direction.Sent).SelectMany(entry => entry.Bytes)];
        return IsDatagram ? null : freshGate.EndOfLine(sent, padding: new ByteString([.. trailers.Span, .. Pacing.Fill.Span]));
    }

    /// <summary>Shows the gate bytes that a recording does not hold, so that it stands as it did when that was made.</summary>
    public void PretendToSend(byte[] bytes) => gate?.Refuse(bytes);

    /// <summary>Takes steps whose traffic is no part of the case. It passes the gate like any other.</summary>
    /// <returns>Whether anything was heard meanwhile.</returns>
    public async Task<bool> AsideAsync(Func<Task> steps)
    {
        (List<LogEntry> ofCase, int bytesOfCase) = (Log, _bytesLogged);
        decimal? numberOfCase = Counter.LastInCase;
        (Log, _bytesLogged) = ([], 0);
        try
        {
            await steps().ConfigureAwait(false);
            return Log.Exists(entry => entry.Direction == Direction.Received);
        }
        finally
        {
            (Log, _bytesLogged) = (ofCase, bytesOfCase);
            Counter.LastInCase = numberOfCase;
        }
    }

    /// <summary>Opens the link again after a loss, and drops what the old connection left.</summary>
    /// <returns>False if it is not of a kind that can be opened again.</returns>
    /// <exception cref="LinkException">It did not come back.</exception>
    public async Task<bool> ReconnectAsync(CancellationToken cancellationToken)
    {
        Pacing.DropHeld();
        Pending.Clear();
        if (!Line.Reconnects)
        {
            return await link.TryReopenAsync(cancellationToken).ConfigureAwait(false);
        }

        // Such a link opens itself for any read.
        await link.ReadAsync(_buffer, TimeSpan.Zero, cancellationToken).ConfigureAwait(false);
        return true;
    }

    public void StartLog()
    {
        // A new list, since the last result keeps the old one to render it later.
        Log = [];
        _start = Time.GetTimestamp();
        _bytesLogged = 0;
        Counter.StartCase();
        SendPlainly();
        gate?.NotePause();
    }

    /// <summary>Undoes <see cref="SendsBytewise"/> and <see cref="Substitute"/>.</summary>
    public void SendPlainly()
    {
        SendsBytewise = false;
        Substitute = null;
    }

    public void LogInput(InputKind kind, string value) => Add(Direction.Input, Encoding.Latin1.GetBytes($"{kind.Word()} {value}"));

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
        bool isLongWait = timeout - Pacing.Sending >= ShortestSilence;
        bool endsFrame = FramesEndInSilence && timeout > TimeSpan.Zero && Log is [.., { Direction: Direction.Received }];
        int count = await Pacing.ReadAsync(_buffer, timeout, cancellationToken).ConfigureAwait(false);
        if (count > 0)
        {
            Receive(_buffer.AsSpan(0, count));
        }
        else if (isLongWait || endsFrame)
        {
            Add(Direction.Silence, []);
            gate?.NotePause();
        }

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
        bytes = Substitute ?? bytes;
        if (gate?.Refuse(bytes.Span) is { } refused)
        {
            Fault reason = Reasons.BytesNotAllowed.With(refused.Name, Phrases.RiskOf(refused.Effect), refused.Effect.AllowWord());
            throw CaseEndedException.Skipped(reason);
        }

        // From here on nothing is cancelled: half a request must not be left on the line.
        Add(Direction.Sent, bytes.Span);
        while (SendsBytewise && bytes.Length > 1)
        {
            await Pacing.WriteAsync(bytes[..1], CancellationToken.None).ConfigureAwait(false);
            bytes = bytes[1..];

            // Nothing is read meanwhile, so that the log has the message in one piece.
            await Time.PassAsync(ByteGap, CancellationToken.None).ConfigureAwait(false);
        }

        await Pacing.WriteAsync(bytes, CancellationToken.None).ConfigureAwait(false);
    }

    public ValueTask<bool> TrySetSpeedAsync(int baud, CancellationToken cancellationToken = default) =>
        link.TrySetSpeedAsync(baud, cancellationToken);

    public void Unread(ReadOnlySpan<byte> bytes)
    {
        byte[] later = Pending.Span.ToArray();
        Pending.Clear();
        Pending.Append([.. bytes, .. later]);
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private void Receive(ReadOnlySpan<byte> bytes)
    {
        HasEverHeard = true;
        if (_bytesLogged < MostBytes)
        {
            _bytesLogged += bytes.Length;
            LogReceived(bytes);
        }

        gate?.NotePause();
        if (Pending.Length < MostBytes)
        {
            Pending.Append(bytes);
        }
    }

    private void LogReceived(ReadOnlySpan<byte> bytes)
    {
        if (_lastReceived is not null)
        {
            // Whether a trailer comes just before or just after our next bytes is a matter of timing. It is logged with its frame.
            bool continuesLast = Log.LastOrDefault() == _lastReceived;
            int afterTrailer = bytes.IndexOfAnyExcept(trailers.Span);
            int joined = continuesLast || afterTrailer < 0 ? bytes.Length : afterTrailer;
            _lastReceived.Bytes.AddRange(bytes[..joined]);
            bytes = bytes[joined..];
        }

        if (!bytes.IsEmpty)
        {
            Add(Direction.Received, bytes);
            _lastReceived = Log[^1];
        }
    }

    private void Add(Direction direction, ReadOnlySpan<byte> bytes) => Log.Add(new LogEntry(direction, Elapsed, bytes));
}
