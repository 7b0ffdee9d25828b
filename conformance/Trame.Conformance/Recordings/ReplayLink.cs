using Trame.Conformance.Running;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Recordings;

/// <summary>Plays the device's side of a recording, on virtual time, and holds what is sent against the host's side.</summary>
internal sealed class ReplayLink(DialogueRecording recording, ConformanceSuite suite) : ILink
{
    private readonly VirtualClock _clock = new();
    private Filled? _current;
    private int _done;
    private (string Expected, string Actual)? _difference;

    public TimeProvider Time => _clock;

    public LineFiller Filler { get; } = new(suite);

    /// <summary>The lines of the case under way.</summary>
    public IReadOnlyList<RecordedLine> Lines { get; private set; } = [];

    /// <summary>How many of them have been played.</summary>
    public int Position { get; private set; }

    public bool HasTodaysCases =>
        recording.StampOf(suite.Descriptor.Name) is { Revision: CaseStamp.CurrentRevision } then
        && (!suite.Protocol.IsBuiltIn || then == CaseStamp.Of(suite.Descriptor));

    private RecordedLine? Next => _difference is null ? Lines.ElementAtOrDefault(Position) : null;

    public void Start(string id)
    {
        Lines = recording.LinesOf(id);
        Seek(0);
    }

    public void Seek(int position) => (Position, _current, _done, _difference) = (position, null, 0, null);

    /// <summary>Whether Trame, and not the user's spec or settings, may be why a case now sends something else.</summary>
    public bool HasChangedSinceRecording(ConformanceCase @case)
    {
        CaseStamp then = recording.StampOf(suite.Descriptor.Name);
        bool hasChanged = suite.Protocol.IsBuiltIn ? then != CaseStamp.Of(suite.Descriptor) : @case.Revision > then.Revision;
        HashSet<KeyValuePair<string, string>> settings = [.. RecordingWriter.SettingsOf(suite)];
        return hasChanged && settings.SetEquals(recording.SettingsOf(suite.Descriptor.Name));
    }

    /// <summary>The first difference of the case that has just ended. To send less than was recorded is one too.</summary>
    public (string Expected, string Actual)? FirstDifference()
    {
        RecordedLine? unsent = Lines.Skip(Position).FirstOrDefault(line => line.Direction == Direction.Sent);
        return _difference ?? (unsent is null ? null : (Cite(unsent), "that the case ends without sending it"));
    }

    public string? NextInput(string name)
    {
        PassSilences();
        if (Next is not { Direction: Direction.Input } line || !line.Text.StartsWith(name + " ", StringComparison.Ordinal))
        {
            return null;
        }

        Position++;
        return line.Text[(name.Length + 1)..];
    }

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Next is { Direction: Direction.Received } line)
        {
            byte[] bytes = Current(line).Bytes;
            int count = Math.Min(buffer.Length, bytes.Length - _done);
            bytes.AsSpan(_done, count).CopyTo(buffer.Span);
            Advance(count);
            return ValueTask.FromResult(count);
        }

        if (Next?.Direction == Direction.Silence && timeout > TimeSpan.Zero)
        {
            Position++;
        }

        _clock.Advance(timeout > TimeSpan.Zero ? timeout : TimeSpan.Zero);
        return ValueTask.FromResult(0);
    }

    public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        PassSilences();
        RecordedLine? line = Next;
        if (line?.Direction == Direction.Sent && _done == 0 && Filler.FitsWithAnySecret(line.Text, bytes.Span))
        {
            Position++;
            return ValueTask.CompletedTask;
        }

        Filled? expected = line?.Direction == Direction.Sent ? Current(line) : null;
        if (expected is null || !Continues(expected, bytes.Span))
        {
            var sent = new Tapped(Direction.Sent, TimeSpan.Zero);
            sent.Bytes.AddRange([.. expected?.Bytes[.._done] ?? [], .. bytes.Span]);
            string recorded = line is null ? "nothing more, as the recorded case ends here" : Cite(line);
            throw Differ(recorded, $"{new Censor(suite).Render([sent])[0]}");
        }

        Advance(bytes.Length);
        return ValueTask.CompletedTask;
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    /// <summary>How often the line was found quiet before the host went on depends on the machine.</summary>
    private void PassSilences()
    {
        while (Next?.Direction == Direction.Silence)
        {
            Position++;
        }
    }

    private bool Continues(Filled expected, ReadOnlySpan<byte> sent)
    {
        bool isSame = _done + sent.Length <= expected.Bytes.Length;
        for (int index = 0; isSame && index < sent.Length; index++)
        {
            isSame = expected.Bytes[_done + index] == sent[index] || expected.AnyByteAt.Contains(_done + index);
        }

        return isSame;
    }

    private string Cite(RecordedLine line) =>
        FormattableString.Invariant($"{new DialogueLine(line.Direction, TimeSpan.Zero, line.Text)} as at {recording.Name}({line.Number})");

    private Filled Current(RecordedLine line)
    {
        try
        {
            return _current ??= Filler.Fill(line.Text);
        }
        catch (FormatException unfillable)
        {
            throw Differ(Cite(line), $"that {unfillable.Message}");
        }
    }

    private void Advance(int count)
    {
        _done += count;
        if (_done == _current?.Bytes.Length)
        {
            (_current, _done) = (null, 0);
            Position++;
        }
    }

    private ReplayDifferenceException Differ(string expected, string actual)
    {
        _difference ??= (expected, actual);
        return new();
    }
}
