using Trame.Conformance.Recordings;
using Trame.Conformance.Safety;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Links;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Runs one case against a device, then puts back what it changed and leaves the line settled, however it ended.</summary>
internal sealed class CaseRunner(Bench bench, ConformanceCase @case, Journal? journal, CancellationToken cancellationToken)
{
    private readonly HostSession _session = new(bench, @case, journal, cancellationToken);
    private CaseEndedException? _ending;
    private bool _hasLostLink;

    /// <summary>Whether the link is gone for good.</summary>
    public bool IsLinkLost { get; private set; }

    public bool FailedOnSilence => _ending?.IsSilence == true;

    public bool WasObserved => _session.WasObserved;

    private bool IsInterrupted => cancellationToken.IsCancellationRequested;

    private bool AnswersQuestions => bench.Descriptor.Commands.Count > 0 || bench.Descriptor.HasCustomProcedure;

    public async Task<CaseResult> RunAsync(Func<HostSession, Task> steps)
    {
        bench.Link.StartLog();
        bench.Replay?.Start(@case.Id);
        _ending = await AttemptAsync(() => ConverseAsync(steps)).ConfigureAwait(false);
        int linesBeforeEnd = bench.Link.Log.Count;
        bool hasFailedByItself = _ending?.Verdict == Verdict.Fail;

        // Neither an interruption nor a device's departures may stop a restore.
        _session.CancellationToken = CancellationToken.None;
        _session.IsTolerant = true;
        ListWritesThatStay();
        await RestoreAsync().ConfigureAwait(false);

        // A case that fails says more of the device than where it then left the recording.
        CaseResult? ofChangedCase = hasFailedByItself ? null : await CompareWithRecordingAsync().ConfigureAwait(false);
        int linesAfterEnd = bench.Link.Log.Count - linesBeforeEnd;
        return ofChangedCase ?? _session.ResultOf(@case, _ending) with { LinesAfterEnd = linesAfterEnd };
    }

    private async Task ConverseAsync(Func<HostSession, Task> steps)
    {
        // A device that only talks is never quiet.
        if (!AnswersQuestions)
        {
            await steps(_session).ConfigureAwait(false);
            return;
        }

        // What is left on the line is not this case's doing.
        bool isUnsettled = await IsUnsettledAsync().ConfigureAwait(false);
        if (isUnsettled)
        {
            await SettleAsync().ConfigureAwait(false);
        }

        await steps(_session).ConfigureAwait(false);
        await _session.RequireQuietAsync(new Citation(@case.Clause, @case.Source)).ConfigureAwait(false);
    }

    /// <summary>Fails the case at its first difference from the recording, unless Trame has changed the case since.</summary>
    /// <returns>The result of such a changed case, and otherwise null.</returns>
    private async Task<CaseResult?> CompareWithRecordingAsync()
    {
        if (bench.Replay is not { } replay || replay.FirstDifference() is not { } difference)
        {
            return null;
        }

        bool hasChanged = replay.HasChangedSinceRecording(@case.Revision);
        CaseResult? judged = hasChanged ? await ChangedCaseJudge.JudgeAsync(bench, replay, @case).ConfigureAwait(false) : null;
        if (judged is null)
        {
            _ending = CaseEndedException.Failed(new Citation(@case.Clause), difference);
        }

        return judged;
    }

    private async Task<bool> IsUnsettledAsync()
    {
        try
        {
            return await _session.Stray.HasAnyAsync().ConfigureAwait(false);
        }
        catch (LinkException trouble) when (trouble is ParityException || bench.Link.Line.Reconnects)
        {
            return true;
        }
    }

    /// <summary>A user's case that writes, and says nothing of putting it back, has left a change. The hooks undo each other.</summary>
    private void ListWritesThatStay()
    {
        bool isUsersScenario = !bench.Protocol.IsBuiltIn && @case.Source is not null;
        bool saysNothing = _session.Deferred.Count == 0 && _session.LeftChanged.Count == 0;
        if (isUsersScenario && saysNothing && bench.Target.IsLive)
        {
            _session.Writes.ForEach(_session.ChangedBy);
        }
    }

    private async Task RestoreAsync()
    {
        bool hasBrokenOff = _ending is { Verdict: Verdict.Fail or Verdict.Error } or { IsRefusal: true };
        if (_hasLostLink || bench.Link.HasLeftPieces || (hasBrokenOff && bench.Link.Log.Count > 0))
        {
            await TrySettleAsync().ConfigureAwait(false);
        }

        while (_session.Deferred.TryPop(out Restoration? next))
        {
            bool hasRunToEnd = await TryRestoreAsync(next).ConfigureAwait(false);
            if (!hasRunToEnd)
            {
                await TrySettleAsync().ConfigureAwait(false);
            }
        }

        journal?.EndCase();
    }

    /// <returns>Whether its steps ran to their end.</returns>
    private async Task<bool> TryRestoreAsync(Restoration restoration)
    {
        int changesBefore = _session.LeftChanged.Count;
        CaseEndedException? trouble = IsLinkLost
            ? _ending
            : await AttemptAsync(() => _session.RestoreAsync(restoration)).ConfigureAwait(false);
        if (trouble is { IsRefusal: true })
        {
            _session.Changed(Remarks.NotPutBackBecause.With(restoration.What, trouble.Reason));
        }
        else if (trouble is not null)
        {
            _session.Changed(Remarks.NotPutBack.With(restoration.What));
        }

        // Its own steps may also say that something stays changed.
        if (_session.LeftChanged.Count == changesBefore)
        {
            journal?.NoteRestored(bench.Mask(restoration.What.Text));
        }

        return trouble is null;
    }

    private Task TrySettleAsync() => IsLinkLost ? Task.CompletedTask : AttemptAsync(SettleAsync);

    private async Task SettleAsync()
    {
        if (bench.Link.HasLeftPieces)
        {
            await bench.Link.EndPiecesAsync().ConfigureAwait(false);
        }

        await _session.DrainAsync().ConfigureAwait(false);
        if (Hooks.RoutineOf(Hook.Settle, bench.Descriptor) is not { } routine)
        {
            return;
        }

        try
        {
            await Hooks.RunAsync(Hook.Settle, routine, _session).ConfigureAwait(false);
        }
        catch (CaseEndedException refusal) when (refusal.IsRefusal)
        {
            _session.Note(Remarks.HookEnded.With(routine.Name, refusal.Reason));
        }

        // What the routine stirred up is fetched, and dropped.
        await _session.Stray.HasAnyAsync().ConfigureAwait(false);
        await _session.Stray.ClearAsync().ConfigureAwait(false);
    }

    /// <summary>Nothing that goes wrong in some steps may keep the next ones, or the report, from being made.</summary>
    private async Task<CaseEndedException?> AttemptAsync(Func<Task> steps)
    {
        try
        {
            await steps().ConfigureAwait(false);
            return null;
        }
        catch (Exception cause)
        {
            return EndingFor(cause);
        }
        finally
        {
            bench.Link.SendPlainly();
        }
    }

    private CaseEndedException EndingFor(Exception cause) =>
        cause switch
        {
            CaseEndedException ending => ending,
            ReplayDifferenceException => CaseEndedException.Broken(Reasons.DiffersFromRecording.With()),
            OperationCanceledException when IsInterrupted => CaseEndedException.Broken(Reasons.Interrupted.With()),
            ParityException => CaseEndedException.Failed(new Citation(@case.Clause), Reasons.WrongParity.With()),
            LinkException lost => Lose(lost),
            _ => CaseEndedException.Broken(Reasons.Of(cause)),
        };

    private CaseEndedException Lose(LinkException lost)
    {
        // A link that reconnects gets one more chance, which the settling of the line takes.
        IsLinkLost = _hasLostLink || !bench.Link.Line.Reconnects;
        _hasLostLink = true;

        // Also during a restore, the loss takes the place of the verdict that the case had.
        _ending = CaseEndedException.Broken(Reasons.Because(Reasons.LinkLost, lost));
        return _ending;
    }
}
