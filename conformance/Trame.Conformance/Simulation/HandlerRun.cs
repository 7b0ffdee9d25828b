using Trame.Conformance.Sampling;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;

namespace Trame.Conformance.Simulation;

/// <summary>What the steps of one run of a handler act on.</summary>
/// <param name="behaviour">The device.</param>
/// <param name="incoming">The request, or null in an <c>every</c>.</param>
/// <param name="command">Its command, if it is one.</param>
internal sealed class HandlerRun(Behaviour behaviour, Incoming? incoming, CommandDescriptor? command) : IDeviceDialogue
{
    private const int MostBytes = 256 * 1024;
    private const int MostPutOff = 1024;

    private int _sent;

    public Settings Settings
    {
        get => behaviour.State;
        set => behaviour.State = value;
    }

    public IAttendant Attendant { get; } = new NoAttendant();

    public Phrase LastHeard => Phrases.NoReplyYet;

    /// <summary>What a request brings about goes to whoever asked, and all else to every host.</summary>
    public Task SendAsync(ByteString bytes)
    {
        _sent += Math.Max(bytes.Length, 1);
        RequireRoom();
        if (incoming is null)
        {
            behaviour.Device.Announce(bytes);
        }
        else
        {
            incoming.Port.Send(bytes);
        }

        return Task.CompletedTask;
    }

    public void Reply(Pattern answer)
    {
        if (incoming is null)
        {
            throw CaseEndedException.Broken(Reasons.NoRequest.With());
        }

        if (ContentOf(answer) is { } content)
        {
            incoming.Port.Answer(incoming, content);
        }

        throw new RepliedException();
    }

    public void Set(string state, object? value, decimal? place)
    {
        FieldDescriptor field = Settings.Protocol.State.First(each => each.Name == state);
        Settings = Settings.With(field, StateValues.Changed(field, Settings[state], value, place));
    }

    public void Later(TimeSpan delay, Func<Task> steps)
    {
        RequireRoom();
        behaviour.Agenda.Add(delay, RunSteps);

        void RunSteps()
        {
            _sent = 0;
            behaviour.Run(steps);

            // The port that has something to send may not be the one that woke the device.
            behaviour.Device.Bell.Ring();
        }
    }

    public Task SetSpeedAsync(int baud)
    {
        behaviour.Device.Baud = baud;
        return Task.CompletedTask;
    }

    public void Note(Fault note) => behaviour.OnNote(note.Found.ToString());

    public TimeSpan Elapsed() => behaviour.Agenda.Now;

    /// <summary>Arithmetic on none gives none, which the step that takes it refuses.</summary>
    public void Doubt(Citation where, Fault reason) { }

    public Task<Matched> ExpectAsync(IReadOnlyList<Pattern> patterns, Citation where, TimeSpan? within = null) => throw StepOfCase();

    public Task WaitAsync(TimeSpan time) => throw StepOfCase();

    public Task ObserveAsync(Prose part, Prose expected, Citation where) => throw StepOfCase();

    public void Fail(Citation where, Fault reason) => throw StepOfCase();

    public void Changed(Fault change) => throw StepOfCase();

    private static CaseEndedException StepOfCase() => CaseEndedException.Broken(Reasons.StepOfCase.With());

    private void RequireRoom()
    {
        if (_sent > MostBytes || behaviour.Agenda.Count >= MostPutOff)
        {
            throw CaseEndedException.Broken(Reasons.TooMuchOutput.With(MostBytes, MostPutOff));
        }
    }

    /// <returns>Null when the delivery's acknowledgement has said it all.</returns>
    private ByteString? ContentOf(Pattern answer)
    {
        if (answer is TextPattern exact)
        {
            return exact.Bytes;
        }

        bool isDone = answer == OutcomePattern.Done;
        if (isDone && command is { IsOnlyAcknowledged: true, Done: not null })
        {
            return null;
        }

        // What is no command is met as the commands are.
        IEnumerable<CommandDescriptor> models = command is null ? Settings.Protocol.Commands : [command];
        IEnumerable<ByteString?> spellings = models.Select(each => AnswerBook.FirstSpelling(isDone ? each.Done : each.Refused));
        return spellings.FirstOrDefault(spelling => spelling is not null)
            ?? throw CaseEndedException.Broken(Reasons.NoSuchOutcome.With(answer.Describe()));
    }
}
