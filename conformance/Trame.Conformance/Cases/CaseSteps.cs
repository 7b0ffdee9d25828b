using Trame.Commands;
using Trame.Conformance.Cases;
using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance;

/// <summary>What a case that is written in C# can do. Its bytes pass the same gate, and reach the same reports, as a scenario's.</summary>
public sealed class CaseSteps : ICommandChannel
{
    private readonly IHostSession _session;
    private readonly Citation _where;

    /// <summary>What has ended the case. It stands even if the case's own code catches it.</summary>
    private CaseEndedException? _ending;

    private CaseSteps(IHostSession session, Citation where)
    {
        _session = session;
        _where = where;
    }

    /// <summary>The settings that describe the device.</summary>
    public Settings Settings => _session.Settings;

    /// <summary>Asks as a scenario does, so a generated client can be made on this. Silence, or any departure, fails the case.</summary>
    public Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default) =>
        KeepEndingAsync(async () =>
        {
            await _session.AskAsync(request, _where).ConfigureAwait(false);
            Reply reply = _session.LastReply.GetValueOrDefault();
            if (reply.Kind == ReplyKind.None && command is { IsOneWay: false })
            {
                await _session.ExpectAsync([OutcomePattern.Any], _where).ConfigureAwait(false);
            }

            return reply;
        });

    /// <summary>Takes an event of this case, or waits for one. If none comes within the run's time-out, the case fails.</summary>
    public Task<IMessage?> NextEventAsync(Type type, CancellationToken cancellationToken = default) =>
        KeepEndingAsync<IMessage?>(async () =>
        {
            IEnumerable<TypeDescriptor> fitting = DeviceOutput
                .Of(Settings.Protocol)
                .Unasked.Where(each => each.MessageType.IsAssignableTo(type));
            List<Pattern> patterns = [.. fitting.Select(each => new EventPattern(new MessagePattern(each, Fields: [])))];
            if (patterns.Count == 0)
            {
                throw new NotSupportedException($"{type.Name} is nothing that this device may send unasked.");
            }

            Matched heard = await _session.ExpectAsync(patterns, _where).ConfigureAwait(false);
            return ScriptValues.Message(heard.Value).ToMessage();
        });

    /// <summary>Puts bytes on the line as they are.</summary>
    public Task SendAsync(ByteString bytes) => KeepEndingAsync(() => _session.SendAsync(bytes));

    /// <summary>Fails the case unless exactly these bytes come next on the line. No bytes stand for a silence.</summary>
    public Task ExpectAsync(ByteString bytes) =>
        KeepEndingAsync(() =>
            _session.ExpectOnLineAsync(bytes.Length == 0 ? OutcomePattern.Silence : new TextPattern(bytes.ToText()), _where)
        );

    /// <summary>Lets time pass, on the run's clock.</summary>
    public Task WaitAsync(TimeSpan time) => KeepEndingAsync(() => _session.WaitAsync(time));

    /// <summary>Fails the case unless a condition holds.</summary>
    /// <param name="condition">The condition.</param>
    /// <param name="expected">What it asks for, in words that follow "expected".</param>
    /// <param name="found">The value that was tested. Without one, the failure quotes the last reply.</param>
    public void Check(bool condition, string expected, object? found = null)
    {
        if (!condition)
        {
            Fault reason = found is null
                ? Reasons.NotSo.With(expected, _session.LastHeard)
                : Reasons.CheckedValue.With(expected, FieldText.Format(found));
            throw End(CaseEndedException.Failed(_where, reason));
        }
    }

    /// <summary>Ends the case as one that could not tell.</summary>
    public void Inconclusive(string why) => throw End(CaseEndedException.Inconclusive(Reasons.ScenarioCannotTell.With(why)));

    /// <summary>Ends the case as one that does not apply.</summary>
    public void Skip(string why) => throw End(CaseEndedException.Skipped(Reasons.ScenarioSkips.With(why)));

    /// <summary>Tells the report which allowed behaviour was seen.</summary>
    public void Note(string what) => _session.Note(Remarks.ScenarioNote.With(what));

    /// <summary>Has some steps run when the case ends, however it ends, the last one first. Call it before the change.</summary>
    /// <param name="what">What they put back, with its old value: this is all that the journal keeps.</param>
    /// <param name="steps">The steps.</param>
    public void Restore(string what, Func<Task> steps) =>
        _session.Defer(new Restoration(Prose.Verbatim(what), OldValues: [], Foreseen: [], steps));

    internal static async Task RunAsync(IHostSession session, Citation where, Func<CaseSteps, Task> body)
    {
        var steps = new CaseSteps(session, where);
        try
        {
            await body(steps).ConfigureAwait(false);
        }
        catch (ExchangeException misread)
        {
            steps.End(CaseEndedException.Failed(where, Reasons.BadAnswer.With(misread.Fault)));
        }
        catch (Exception) when (steps._ending is not null)
        {
            // It follows from the ending.
        }

        if (steps._ending is { } ending)
        {
            throw ending;
        }
    }

    private CaseEndedException End(CaseEndedException ending)
    {
        _ending ??= ending;
        return ending;
    }

    private async Task KeepEndingAsync(Func<Task> step)
    {
        try
        {
            await step().ConfigureAwait(false);
        }
        catch (CaseEndedException ending)
        {
            End(ending);
            throw;
        }
    }

    private async Task<T> KeepEndingAsync<T>(Func<Task<T>> step)
    {
        Task<T> running = step();
        await KeepEndingAsync(() => (Task)running).ConfigureAwait(false);
        return await running.ConfigureAwait(false);
    }
}
