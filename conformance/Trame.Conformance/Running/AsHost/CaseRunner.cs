using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Conformance.Safety;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Faults;
using Trame.Links;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Runs one case against a device, then puts back what it changed and leaves the line at rest, however it ended.</summary>
internal sealed class CaseRunner(
    Bench bench,
    Recovery recovery,
    ConformanceCase @case,
    Journal? journal,
    CancellationToken cancellationToken
)
{
    private readonly HostSession _session = new(bench, @case, journal, cancellationToken);
    private CaseEndedException? _ending;
    private CaseEndedException? _loss;
    private bool _isRestoring;

    /// <summary>Whether the link is gone for good.</summary>
    public bool IsLinkLost { get; private set; }

    /// <summary>Whether the link dropped at all, also if it came back.</summary>
    public bool HasLostLink => _loss is not null;

    public Liveness Liveness { get; private set; }

    /// <summary>The loss of the link, or the muteness of the device, that puts the verdict in doubt. Otherwise null.</summary>
    public Fault? Disturbance { get; private set; }

    /// <summary>Whether the case has already run into a disturbance once. If the device goes mute again, that is its verdict.</summary>
    public bool IsSecondTry { get; init; }

    public bool FailedOnSilence => _ending?.IsSilence == true;

    public bool WasObserved => _session.WasObserved;

    private bool IsInterrupted => cancellationToken.IsCancellationRequested;

    private bool AnswersQuestions => bench.Descriptor.Commands.Count > 0 || bench.Descriptor.HasCustomProcedure;

    private bool HasBrokenOff => _ending is { Verdict: Verdict.Fail or Verdict.Error } or { IsRefusal: true };

    private bool HasUsedLine => bench.Link.Log.Count > 0;

    /// <summary>An interruption ends the wait for a link or a device, unless something is still to be put back.</summary>
    private CancellationToken WhileWaiting => _isRestoring || _session.Deferred.Count > 0 ? CancellationToken.None : cancellationToken;

    public async Task<CaseResult> RunAsync(Func<HostSession, Task> steps)
    {
        bench.Link.StartLog();
        bench.Replay?.Start(@case.Id);
        _ending = await AttemptAsync(() => ConverseAsync(steps)).ConfigureAwait(false);
        recovery.Learn(_session);
        bool endsInSilence = _session.LastTurn.IsUnanswered || bench.Link.Log is [.., { Direction: Direction.Silence }];
        bool followsBadInput = _session.LastTurn.FollowsBadInput;
        int linesBeforeEnd = bench.Link.Log.Count;
        bool hasFailedByItself = _ending?.Verdict == Verdict.Fail;

        // Neither an interruption nor a device's departures may stop a restore.
        _session.CancellationToken = CancellationToken.None;
        _session.IsTolerant = true;
        ListWritesThatStay();

        // What the operator has moved goes back first, since a device may refuse a restore until then.
        _session.LeftChanged.AddRange(await _session.Attendant.PutBackAsync(cancellationToken).ConfigureAwait(false));
        await PrepareRestoresAsync().ConfigureAwait(false);
        await RestoreAsync().ConfigureAwait(false);
        await LeaveAtRestAsync().ConfigureAwait(false);
        if (endsInSilence)
        {
            DoubtSilence(followsBadInput);
        }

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
        catch (ParityException)
        {
            return true;
        }
        catch (LinkException)
        {
            // A link that dropped between two cases has cost neither anything.
            if (await recovery.ReconnectAsync(cancellationToken).ConfigureAwait(false))
            {
                return true;
            }

            throw;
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

    private async Task PrepareRestoresAsync()
    {
        if (_session.LastTurn.IsByHand && !bench.Link.HasLeftPieces)
        {
            await TryAsync(recovery.EndOpenLineAsync).ConfigureAwait(false);
        }

        if (!HasLostLink && !bench.Link.HasLeftPieces && !(HasBrokenOff && HasUsedLine))
        {
            return;
        }

        await TryAsync(SettleAsync).ConfigureAwait(false);
        if (HasLostLink && HasBrokenOff)
        {
            // A link that was about to drop may also be why the case failed.
            _ending = _loss;
            Disturbance = _loss?.Reason;
        }

        if (_session.Deferred.Count > 0)
        {
            await TryAsync(ReviveAsync).ConfigureAwait(false);
        }
    }

    private async Task RestoreAsync()
    {
        while (_session.Deferred.TryPop(out Restoration? next))
        {
            int changesBefore = _session.LeftChanged.Count;
            CaseEndedException? trouble = await TryRestoreAsync(next).ConfigureAwait(false);
            if (await WasCutShortAsync(trouble).ConfigureAwait(false))
            {
                // It writes an old value, which does no harm twice.
                _session.LeftChanged.RemoveRange(changesBefore, _session.LeftChanged.Count - changesBefore);
                trouble = await TryRestoreAsync(next).ConfigureAwait(false);
            }

            Account(next, trouble, changesBefore);
        }

        journal?.EndCase();
    }

    /// <returns>What kept its steps from their end, or null.</returns>
    private async Task<CaseEndedException?> TryRestoreAsync(Restoration restoration)
    {
        if (IsLinkLost)
        {
            return _loss;
        }

        _isRestoring = true;
        CaseEndedException? trouble = await AttemptAsync(() => _session.RestoreAsync(restoration)).ConfigureAwait(false);
        if (trouble is not null)
        {
            await TryAsync(SettleAsync).ConfigureAwait(false);
        }

        return trouble;
    }

    /// <summary>Whether a restore met a lost link or a mute device, and that is over now.</summary>
    private async Task<bool> WasCutShortAsync(CaseEndedException? trouble)
    {
        if (trouble is null && !_session.LastTurn.IsUnanswered)
        {
            return false;
        }

        Liveness now = Liveness.Unknown;
        await TryAsync(async () => now = await ReviveAsync().ConfigureAwait(false)).ConfigureAwait(false);
        return !IsLinkLost && (now == Liveness.CameBack || trouble?.Reason.Code == Reasons.LinkLost);
    }

    /// <summary>Lists what a restore has not put back, or tells the journal that it has.</summary>
    private void Account(Restoration restoration, CaseEndedException? trouble, int changesBefore)
    {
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
    }

    /// <summary>The next case must not inherit an unfinished message, an unacknowledged answer or a mute device.</summary>
    private async Task LeaveAtRestAsync()
    {
        _isRestoring = false;
        bool isInDoubt = (HasBrokenOff && HasUsedLine) || _session.LastTurn.IsUnanswered || Liveness == Liveness.Gone;
        if (_session.LastTurn.IsByHand && !HasBrokenOff && !IsInterrupted)
        {
            await TryAsync(async () => isInDoubt &= !await recovery.SettleAsync(_session.Settings).ConfigureAwait(false))
                .ConfigureAwait(false);
        }

        if (isInDoubt)
        {
            await TryAsync(ReviveAsync).ConfigureAwait(false);
        }
    }

    private async Task<Liveness> ReviveAsync()
    {
        Liveness now = await recovery.ReviveAsync(WhileWaiting).ConfigureAwait(false);

        // That it answers now does not undo that it was mute.
        bool isNews = now is Liveness.CameBack or Liveness.Gone || Liveness == Liveness.Unknown;
        Liveness = isNews ? now : Liveness;
        return now;
    }

    /// <summary>The silence of a device that then answered nothing at all may not be about this case.</summary>
    private void DoubtSilence(bool followsBadInput)
    {
        Verdict verdict = _ending?.Verdict ?? Verdict.Pass;
        if (Liveness is not (Liveness.CameBack or Liveness.Gone) || verdict is Verdict.Skipped or Verdict.Error || IsSecondTry)
        {
            return;
        }

        Disturbance = Liveness == Liveness.Gone ? Reasons.StoppedAnswering.With() : Reasons.WentMute.With();

        // To hang on bad input is a fault, and a write may well restart a device.
        bool stands = verdict == Verdict.Fail ? followsBadInput : @case.Effect != Effect.Read;
        if (!stands)
        {
            _ending = CaseEndedException.Broken(Disturbance);
        }
    }

    /// <summary>Takes steps that judge nothing, if there is still a link to take them on.</summary>
    private Task TryAsync(Func<Task> steps) => IsLinkLost ? Task.CompletedTask : AttemptAsync(steps);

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
        catch (LinkException lost) when (lost is not ParityException)
        {
            return await LoseAsync(lost).ConfigureAwait(false);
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
            _ => CaseEndedException.Broken(Reasons.Of(cause)),
        };

    private async Task<CaseEndedException> LoseAsync(LinkException lost)
    {
        _loss = CaseEndedException.Broken(Reasons.Because(Reasons.LinkLost, lost));
        IsLinkLost = !await recovery.ReconnectAfterLossAsync(WhileWaiting).ConfigureAwait(false);
        if (IsLinkLost)
        {
            // Also during a restore, such a loss takes the place of the verdict that the case had.
            _ending = _loss;
        }

        return _loss;
    }
}
