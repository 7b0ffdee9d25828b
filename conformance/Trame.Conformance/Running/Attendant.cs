using System.Globalization;
using Trame.Conformance.Formats;
using Trame.Conformance.Steps;
using Trame.Conformance.Tap;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Running;

/// <summary>Puts one case's requests to the person, the simulator or the recording that stands at the device, and logs the answers.</summary>
/// <param name="session">The case under way.</param>
internal sealed class Attendant(Session session) : IAttendant
{
    private readonly Bench _bench = session.Bench;

    /// <summary>What is to be asked when the case ends, the last one first.</summary>
    private readonly List<Prose> _undoings = [];

    /// <summary>Whether something was seen off the line, which shows that a silent party is there.</summary>
    public bool HasSeen { get; private set; }

    private IOperator? Operator =>
        _bench.Connection.Observable is { } simulator ? new SimulatorOperator(simulator) : _bench.Options.Operator;

    /// <summary>The default simulator has nothing that a person could move or read.</summary>
    private bool IsAttended =>
        _bench.Connection.Observable is not null || (_bench.Options.Operator is not null && !_bench.Target.IsBuiltIn);

    public void Require(Phrase need)
    {
        bool isAttended = _bench.Replay is { } replay ? replay.NextInput(InputKind.Attended) is null : IsAttended;
        if (!isAttended)
        {
            _bench.Link.LogInput(InputKind.Attended, Sight.No.Word());
            throw CaseEndedException.Inconclusive(Reasons.NoOperator.With(need));
        }
    }

    public async Task OperateAsync(Prose action, Prose? undoing)
    {
        Phrase need = Phrases.ToOperate.With(action);
        Require(need);

        // It is owed from now on, since an interruption may come when the thing is done and not yet confirmed.
        Prose? owed = undoing is null || _undoings.Exists(each => each.Text == undoing.Text) ? null : undoing;
        if (owed is not null)
        {
            _undoings.Insert(0, owed);
        }

        bool isDone = await TryOperateAsync(action, session.CancellationToken).ConfigureAwait(false);
        if (!isDone)
        {
            _undoings.RemoveAll(each => each == owed);
            throw Declined(need);
        }

        // A case may undo its own change on its way.
        _undoings.RemoveAll(each => each.Text == action.Text);
    }

    public async Task<decimal> ReadAsync(Prose part)
    {
        Phrase need = Phrases.ToRead.With(part);
        Require(need);
        decimal? number = await TryReadAsync(part).ConfigureAwait(false);
        _bench.Link.LogInput(InputKind.Reading, number?.ToString(CultureInfo.InvariantCulture) ?? Sight.None.Word());
        HasSeen |= number is not null;
        return number ?? throw Declined(need);
    }

    public async Task<bool> ShowsAsync(Prose part, Prose expected)
    {
        Phrase need = Phrases.ToRead.With(part);
        Require(need);
        Sight sight = await LookAsync(part, expected).ConfigureAwait(false);
        return sight == Sight.None ? throw Declined(need) : sight == Sight.Yes;
    }

    /// <summary>Whether a part shows something. It ends no case.</summary>
    public async Task<Sight> LookAsync(Prose part, Prose expected)
    {
        Sight sight = RecordedSight() ?? await ConfirmAsync(part, expected).ConfigureAwait(false);
        _bench.Link.LogInput(InputKind.Operator, sight.Word());
        HasSeen |= sight != Sight.None;
        return sight;
    }

    /// <summary>Asks for all that was moved to be put back. An interrupted run waits for nobody.</summary>
    /// <returns>What nobody has done.</returns>
    public async Task<List<Fault>> PutBackAsync(CancellationToken interruption)
    {
        var left = new List<Fault>();
        foreach (Prose undoing in _undoings)
        {
            bool isDone = await TryUndoAsync(undoing, interruption).ConfigureAwait(false);
            if (!isDone)
            {
                left.Add(Remarks.LeftToOperator.With(undoing));
            }
        }

        _undoings.Clear();
        return left;
    }

    private static CaseEndedException Declined(Phrase need) => CaseEndedException.Inconclusive(Reasons.OperatorDeclined.With(need));

    /// <summary>Null unless the run is a replay.</summary>
    private Sight? RecordedSight() =>
        _bench.Replay is { } replay ? Keywords.Parse<Sight>(replay.NextInput(InputKind.Operator)) ?? Sight.None : null;

    /// <summary>A simulator knows the spec's own words. A person is asked in the run's language, and shown no secret.</summary>
    private string Told(Prose words) => _bench.Connection.Observable is null ? _bench.Tell(words) : words.Text;

    private async Task<Sight> ConfirmAsync(Prose part, Prose expected)
    {
        bool? isShown = Operator is { } person
            ? await person.ConfirmAsync(Told(part), Told(expected), session.CancellationToken).ConfigureAwait(false)
            : null;
        return isShown switch
        {
            true => Sight.Yes,
            false => Sight.No,
            null => Sight.None,
        };
    }

    private async Task<decimal?> TryReadAsync(Prose part)
    {
        if (_bench.Replay is { } replay)
        {
            string? recorded = replay.NextInput(InputKind.Reading);
            return decimal.TryParse(recorded, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : null;
        }

        return Operator is { } person ? await person.ReadAsync(Told(part), session.CancellationToken).ConfigureAwait(false) : null;
    }

    private async Task<bool> TryOperateAsync(Prose action, CancellationToken interruption)
    {
        bool isDone = RecordedSight() is { } recorded
            ? recorded == Sight.Yes
            : Operator is { } person && await person.OperateAsync(Told(action), interruption).ConfigureAwait(false);
        _bench.Link.LogInput(InputKind.Operator, (isDone ? Sight.Yes : Sight.None).Word());
        return isDone;
    }

    private async Task<bool> TryUndoAsync(Prose undoing, CancellationToken interruption)
    {
        try
        {
            return !interruption.IsCancellationRequested && await TryOperateAsync(undoing, interruption).ConfigureAwait(false);
        }
        catch (Exception)
        {
            // Neither an interruption nor an operator that throws may cost the case its restores. The report lists what is left.
            return false;
        }
    }
}
