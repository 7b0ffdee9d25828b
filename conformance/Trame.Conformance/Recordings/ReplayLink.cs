using Trame.Conformance.Formats;
using Trame.Conformance.Privacy;
using Trame.Conformance.Tap;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using Trame.Links;

namespace Trame.Conformance.Recordings;

/// <summary>Plays the part of the party under test from a recording, on virtual time, and holds what the kit sends against it.</summary>
internal sealed class ReplayLink(DialogueRecording recording, ConfiguredProtocol spec, Sender underTest) : ILink
{
    private readonly VirtualClock _clock = new();
    private readonly CaseStamp _recordedWith = recording.StampOf(spec.Descriptor.Name);

    // The line under way, which may be read or written in several pieces.
    private FilledLine? _current;
    private int _bytesDone;
    private Fault? _difference;

    public TimeProvider Time => _clock;

    public LineFiller Filler { get; } = new(spec);

    /// <summary>The lines of the case under way.</summary>
    public IReadOnlyList<RecordedLine> Lines { get; private set; } = [];

    /// <summary>How many of them have been played.</summary>
    public int Position { get; private set; }

    public bool HasTodaysCases => spec.Protocol.IsBuiltIn ? HasTodaysStamp : _recordedWith.Revision == CaseStamp.CurrentRevision;

    private bool HasTodaysStamp => _recordedWith == CaseStamp.Of(spec.Descriptor);

    /// <summary>After a difference the recording has nothing more to say.</summary>
    private RecordedLine? Next => _difference is null ? Lines.ElementAtOrDefault(Position) : null;

    public void Start(string id)
    {
        Lines = recording.LinesOf(id);
        Seek(0);
    }

    public void Seek(int position)
    {
        Position = position;
        _current = null;
        _bytesDone = 0;
        _difference = null;
    }

    /// <summary>Whether Trame, and not the user's spec or settings, may be why a case of this revision now sends something else.</summary>
    public bool HasChangedSinceRecording(int caseRevision)
    {
        bool hasChanged = spec.Protocol.IsBuiltIn ? !HasTodaysStamp : caseRevision > _recordedWith.Revision;
        HashSet<KeyValuePair<string, string>> settings = [.. RecordedSettings.Of(spec.Settings)];
        return hasChanged && settings.SetEquals(recording.SettingsOf(spec.Descriptor.Name));
    }

    /// <summary>The first difference of the case that has just ended. To send less than was recorded is one too.</summary>
    public Fault? FirstDifference()
    {
        if (_difference is not null)
        {
            return _difference;
        }

        RecordedLine? unsent = Lines.Skip(Position).FirstOrDefault(line => line.Direction == Direction.Sent);
        return unsent is null ? null : Reasons.LineNotSent.With(Cite(unsent));
    }

    /// <summary>Why the case that has just ended cannot be judged, if it got to an answer that the recording conceals.</summary>
    public Fault? FirstConcealed()
    {
        RecordedLine? concealed = Lines.Take(Position + 1).FirstOrDefault(line => LineFiller.HasConcealedBytes(line.Text));
        return concealed is null ? null : Reasons.LineConcealed.With(Cite(concealed));
    }

    /// <summary>The value of the next line, if that is an input of this kind.</summary>
    public string? NextInput(InputKind kind)
    {
        PassSilences();
        string label = $"{kind.Word()} ";
        if (Next is not { Direction: Direction.Input } line || !line.Text.StartsWith(label, StringComparison.Ordinal))
        {
            return null;
        }

        Position++;
        return line.Text[label.Length..];
    }

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Next is { Direction: Direction.Received } line)
        {
            byte[] bytes = Current(line).Bytes;
            int count = Math.Min(buffer.Length, bytes.Length - _bytesDone);
            bytes.AsSpan(_bytesDone, count).CopyTo(buffer.Span);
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
        if (Next is not { Direction: Direction.Sent } line)
        {
            throw SentInPlaceOf(Next, bytes.Span);
        }

        if (_bytesDone == 0 && Filler.FitsWithAnySecret(line.Text, bytes.Span))
        {
            Position++;
            return ValueTask.CompletedTask;
        }

        FilledLine expected = Current(line);
        if (!Continues(expected, bytes.Span))
        {
            throw SentInPlaceOf(line, [.. expected.Bytes[.._bytesDone], .. bytes.Span]);
        }

        Advance(bytes.Length);
        return ValueTask.CompletedTask;
    }

    public ValueTask DisposeAsync() => ValueTask.CompletedTask;

    /// <summary>How often the line was found quiet before the kit went on depends on the machine.</summary>
    private void PassSilences()
    {
        while (Next?.Direction == Direction.Silence)
        {
            Position++;
        }
    }

    private bool Continues(FilledLine expected, ReadOnlySpan<byte> sent)
    {
        if (_bytesDone + sent.Length > expected.Bytes.Length)
        {
            return false;
        }

        for (int index = 0; index < sent.Length; index++)
        {
            int at = _bytesDone + index;
            if (expected.Bytes[at] != sent[index] && !expected.AnyByteAt.Contains(at))
            {
                return false;
            }
        }

        return true;
    }

    private Phrase Cite(RecordedLine line) => Phrases.RecordedLine.With(line.ToDialogueLine().ToString(), recording.Name, line.Number);

    private FilledLine Current(RecordedLine line)
    {
        try
        {
            return _current ??= Filler.Fill(line.Text);
        }
        catch (FormatException unfillable)
        {
            Phrase cause = (unfillable as UnfillableLineException)?.Cause ?? Phrase.Verbatim(unfillable.Message);
            throw Differ(Reasons.LineUnfillable.With(Cite(line), cause));
        }
    }

    private void Advance(int count)
    {
        _bytesDone += count;
        if (_bytesDone == _current?.Bytes.Length)
        {
            _current = null;
            _bytesDone = 0;
            Position++;
        }
    }

    private ReplayDifferenceException SentInPlaceOf(RecordedLine? line, ReadOnlySpan<byte> bytes)
    {
        Phrase recorded = line is null ? Phrases.EndOfRecordedCase : Cite(line);
        var entry = new LogEntry(Direction.Sent, TimeSpan.Zero, bytes);
        DialogueLine sent = new Censor(spec, underTest).Render([entry])[0];
        return Differ(Reasons.OtherBytesSent.With(recorded, sent.ToString()));
    }

    private ReplayDifferenceException Differ(Fault difference)
    {
        _difference ??= difference;
        return new ReplayDifferenceException();
    }
}
