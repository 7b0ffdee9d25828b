using Trame.Conformance.Privacy;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Recordings;

/// <summary>Unwinds a case that has departed from its recording. The link keeps what the difference was.</summary>
internal sealed class ReplayDifferenceException : Exception;

/// <summary>Plays the device's side of a recording, on virtual time, and holds what is sent against the host's side.</summary>
internal sealed class ReplayLink(DialogueRecording recording, ConformanceSuite suite) : ILink
{
    private readonly VirtualClock _clock = new();
    private readonly Secrets _secrets = new(suite.Settings);
    private readonly Queue<RecordedLine> _lines = [];
    private Filled? _current;
    private int _done;
    private (string Expected, string Actual)? _difference;

    public TimeProvider Time => _clock;

    public void Start(string id)
    {
        (_current, _done, _difference) = (null, 0, null);
        _lines.Clear();
        recording.LinesOf(id).ToList().ForEach(_lines.Enqueue);
    }

    /// <summary>The first difference of the case that has just ended. To send less than was recorded is one too.</summary>
    public (string Expected, string Actual)? FirstDifference() =>
        _difference ?? (_lines.FirstOrDefault(line => line.Direction == Direction.Sent) is { } unsent ? (Cite(unsent), "that the case ends without sending it") : null);

    public string? NextInput(string name)
    {
        while (_lines.TryPeek(out RecordedLine? silence) && silence.Direction == Direction.Silence)
        {
            _lines.Dequeue();
        }

        return _lines.TryPeek(out RecordedLine? line) && line.Direction == Direction.Input && line.Text.StartsWith(name + " ", StringComparison.Ordinal)
            ? _lines.Dequeue().Text[(name.Length + 1)..]
            : null;
    }

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        RecordedLine? line = _difference is null ? _lines.FirstOrDefault() : null;
        if (line?.Direction == Direction.Received)
        {
            byte[] bytes = Current(line).Bytes;
            int count = Math.Min(buffer.Length, bytes.Length - _done);
            bytes.AsSpan(_done, count).CopyTo(buffer.Span);
            Advance(count);
            return ValueTask.FromResult(count);
        }

        if (line?.Direction == Direction.Silence && timeout > TimeSpan.Zero)
        {
            _lines.Dequeue();
        }

        _clock.Advance(timeout > TimeSpan.Zero ? timeout : TimeSpan.Zero);
        return ValueTask.FromResult(0);
    }

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        // How often the line was found quiet before sending depends on the machine.
        while (_difference is null && _lines.TryPeek(out RecordedLine? silence) && silence.Direction == Direction.Silence)
        {
            _lines.Dequeue();
        }

        RecordedLine? line = _lines.FirstOrDefault();
        Filled? expected = _difference is null && line?.Direction == Direction.Sent ? Current(line) : null;
        bool isSame = expected is not null && _done + bytes.Length <= expected.Bytes.Length
            && bytes.ToArray().Select((code, index) => expected.Bytes[_done + index] == code || expected.AnyByteAt.Contains(_done + index)).All(same => same);
        if (!isSame)
        {
            var sent = new Running.Tapped(Direction.Sent, TimeSpan.Zero);
            sent.Bytes.AddRange([.. expected?.Bytes[.._done] ?? [], .. bytes.Span]);
            Differ(line is null ? "nothing more, as the recorded case ends here" : Cite(line), $"{new Redactor(suite.Descriptor, _secrets).Render([sent])[0]}");
        }

        Advance(bytes.Length);
        return ValueTask.CompletedTask;
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private string Cite(RecordedLine line) => FormattableString.Invariant($"{new DialogueLine(line.Direction, TimeSpan.Zero, line.Text)} as at {recording.Name}({line.Number})");

    private Filled Current(RecordedLine line)
    {
        try
        {
            return _current ??= Placeholders.Fill(line.Text, _secrets, suite.Descriptor);
        }
        catch (FormatException unfillable)
        {
            Differ(Cite(line), $"that {unfillable.Message}");
            throw;
        }
    }

    private void Advance(int count)
    {
        _done += count;
        if (_done == _current?.Bytes.Length)
        {
            (_current, _done) = (null, 0);
            _lines.Dequeue();
        }
    }

    private void Differ(string expected, string actual)
    {
        _difference ??= (expected, actual);
        throw new ReplayDifferenceException();
    }
}
