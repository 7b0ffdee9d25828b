using Trame.Commands;
using Trame.Conformance.Safety;
using Trame.Conformance.Verdicts;
using Trame.Faults;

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

    /// <summary>Whether the link is gone for good.</summary>
    public bool IsLinkLost => Line.IsLinkLost;

    /// <summary>Whether the link dropped at all, also if it came back.</summary>
    public bool HasLostLink => Line.Loss is not null;

    public Liveness Liveness => Line.Liveness;

    /// <summary>The loss of the link, or the muteness of the device, that puts the verdict in doubt. Otherwise null.</summary>
    public Fault? Disturbance { get; private set; }

    /// <summary>Whether the case has already run into a disturbance once. If the device goes mute again, that is its verdict.</summary>
    public bool IsSecondTry { get; init; }

    public bool FailedOnSilence => _ending?.IsSilence == true;

    public bool WasObserved => _session.WasObserved;

    private LineKeeper Line => field ??= new LineKeeper(_session, recovery, @case, cancellationToken);

    private bool AnswersQuestions => bench.Descriptor.Commands.Count > 0 || bench.Descriptor.HasCustomProcedure;

    private bool HasBrokenOff => _ending is { Verdict: Verdict.Fail or Verdict.Error } or { IsRefusal: true };

    private bool HasUsedLine => bench.Link.Log.Count > 0;

    public async Task<CaseResult> RunAsync(Func<HostSession, Task> steps)
    {
        bench.Link.StartLog();
        bench.Replay?.Start(@case.Id);
        _ending = await Line.AttemptAsync(() => ConverseAsync(steps)).ConfigureAwait(false);
        if (FailedOnSilence && _session.Speed.Doubt is { } doubt)
        {
            _ending = CaseEndedException.Inconclusive(doubt);
        }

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
        await new Restorer(_session, Line, journal).RestoreAllAsync().ConfigureAwait(false);
        await CloseAsync().ConfigureAwait(false);
        await LeaveAtRestAsync().ConfigureAwait(false);
        if (IsLinkLost)
        {
            // Also during a restore, such a loss takes the place of the verdict that the case had.
            _ending = Line.Loss;
        }
        else if (endsInSilence)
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

        await Line.ClearLeftoversAsync().ConfigureAwait(false);
        await steps(_session).ConfigureAwait(false);
        await _session.RequireQuietAsync(new Citation(@case.Clause, @case.Source)).ConfigureAwait(false);
    }

    /// <summary>Fails the case at its first difference from the recording, unless Trame has changed the case since.</summary>
    /// <returns>The result of such a changed case, and otherwise null.</returns>
    private async Task<CaseResult?> CompareWithRecordingAsync()
    {
        if (bench.Replay?.FirstConcealed() is { } concealed)
        {
            _ending = CaseEndedException.Inconclusive(concealed);
            return null;
        }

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

    /// <summary>A user's case that writes, and says nothing of putting it back, has left a change. The hooks undo each other.</summary>
    private void ListWritesThatStay()
    {
        bool isUsersScenario = @case.IsWrittenInCode || (!bench.Protocol.IsBuiltIn && @case.Source is not null);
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
            await Line.TryEndOpenLineAsync().ConfigureAwait(false);
        }

        if (!HasLostLink && !bench.Link.HasLeftPieces && !(HasBrokenOff && HasUsedLine))
        {
            return;
        }

        await Line.TrySettleAsync().ConfigureAwait(false);
        if (HasBrokenOff && Line.Loss is { } loss)
        {
            // A link that was about to drop may also be why the case failed.
            _ending = loss;
            Disturbance = loss.Reason;
        }

        // An interruption casts no doubt on the device, and whoever sent it may not wait long.
        if (_session.Deferred.Count > 0 && _ending?.Reason.Code != Reasons.Interrupted)
        {
            await Line.TryReviveAsync().ConfigureAwait(false);
        }
    }

    /// <summary>After the restores, which may need what the case has opened, and at the speed that it has set.</summary>
    private async Task CloseAsync()
    {
        // A hook may open what the whole run needs.
        if (@case.Body is not null)
        {
            new Closer(_session).DeferAll();
        }

        await new Restorer(_session, Line, journal: null).RestoreAllAsync().ConfigureAwait(false);
        await Line.TryPutSpeedBackAsync().ConfigureAwait(false);
    }

    /// <summary>The next case must not inherit an unfinished message, an unacknowledged answer or a mute device.</summary>
    private async Task LeaveAtRestAsync()
    {
        bool isInDoubt = (HasBrokenOff && HasUsedLine) || _session.LastTurn.IsUnanswered || Liveness == Liveness.Gone;
        bool mayBeUnsettled = _session.LastTurn.IsByHand && !HasBrokenOff && !cancellationToken.IsCancellationRequested;
        bool wasHeard = mayBeUnsettled && await Line.TrySettleAsideAsync().ConfigureAwait(false);
        if (isInDoubt && !wasHeard)
        {
            await Line.TryReviveAsync().ConfigureAwait(false);
        }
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
}
