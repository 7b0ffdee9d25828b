using Trame.Conformance.Recordings;
using Trame.Conformance.Scripting;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>Runs one case against a device, then puts back what it changed and leaves the line settled, however it ended.</summary>
internal sealed class CaseRunner(Bench bench, ConformanceCase @case, CancellationToken cancellationToken)
{
    private readonly Session _session = new(bench, @case, cancellationToken);
    private CaseEndedException? _ending;
    private bool _hasLostLink;

    public bool IsLinkLost { get; private set; }

    public bool FailedOnSilence => _ending?.IsSilence == true;

    public bool WasRefused => _ending?.IsRefusal == true;

    public bool WasObserved => _session.WasObserved;

    private bool AnswersQuestions => bench.Suite.Descriptor.Commands.Count > 0 || bench.Suite.Descriptor.HasCustomProcedure;

    public async Task<CaseResult> RunAsync(Func<Session, Task> dialogue)
    {
        bench.Link.StartLog();
        bench.Replay?.Start(@case.Id);
        _ending = await AttemptAsync(() => ConverseAsync(dialogue)).ConfigureAwait(false);
        (int beforeEnd, bool hasFailedByItself) = (bench.Link.Log.Count, _ending?.Verdict == Verdict.Fail);
        (_session.CancellationToken, _session.IsTolerant) = (CancellationToken.None, true);
        ListWritesThatStay();
        await RestoreAsync().ConfigureAwait(false);
        if (!hasFailedByItself && bench.Replay is { } replay && replay.FirstDifference() is var (expected, actual))
        {
            bool hasChanged = replay.HasChangedSinceRecording(@case);
            if (hasChanged && await ChangedCaseJudge.JudgeAsync(bench, replay, @case).ConfigureAwait(false) is { } judged)
            {
                return judged;
            }

            _ending = CaseEndedException.Failed(new(@case.Clause), expected, actual);
        }

        return Result() with
        {
            LinesAfterEnd = bench.Link.Log.Count - beforeEnd,
        };
    }

    private async Task ConverseAsync(Func<Session, Task> dialogue)
    {
        // What is left on the line is not this case's doing. A device that only talks is never quiet.
        if (AnswersQuestions && await IsUnsettledAsync().ConfigureAwait(false))
        {
            await SettleAsync().ConfigureAwait(false);
        }

        await dialogue(_session).ConfigureAwait(false);
        if (AnswersQuestions)
        {
            await _session.RequireQuietAsync(new(@case.Clause, @case.Source)).ConfigureAwait(false);
        }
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
        bool isSilent = _session.Deferred.Count == 0 && _session.LeftChanged.Count == 0;
        if (isSilent && bench.Target.IsDevice && !bench.Suite.Protocol.IsBuiltIn && @case.Source is not null)
        {
            _session.Writes.ForEach(_session.ChangedBy);
        }
    }

    private async Task RestoreAsync()
    {
        bool hasBrokenOff = _ending is { Verdict: Verdict.Fail or Verdict.Error } or { IsRefusal: true };
        bool isUnsettled = _hasLostLink || bench.Link.HasLeftPieces || (hasBrokenOff && bench.Link.Log.Count > 0);
        while (true)
        {
            if (isUnsettled && !IsLinkLost)
            {
                await AttemptAsync(SettleAsync).ConfigureAwait(false);
            }

            if (!_session.Deferred.TryPop(out Restoration? next))
            {
                break;
            }

            isUnsettled = !await TryRestoreAsync(next).ConfigureAwait(false);
        }

        bench.Journal?.EndCase();
    }

    /// <returns>Whether its steps ran to their end.</returns>
    private async Task<bool> TryRestoreAsync(Restoration restoration)
    {
        int changesBefore = _session.LeftChanged.Count;
        CaseEndedException? trouble = IsLinkLost
            ? _ending
            : await AttemptAsync(() => _session.RestoreAsync(restoration)).ConfigureAwait(false);
        if (trouble is not null)
        {
            _session.Changed($"{restoration.What} could not be put back{(trouble.IsRefusal ? $": {trouble.Message}" : "")}");
        }

        if (_session.LeftChanged.Count == changesBefore)
        {
            bench.Journal?.NoteRestored(bench.Mask(restoration.What));
        }

        return trouble is null;
    }

    private async Task SettleAsync()
    {
        if (bench.Link.HasLeftPieces)
        {
            await bench.Link.EndPiecesAsync().ConfigureAwait(false);
        }

        await _session.DrainAsync().ConfigureAwait(false);
        if (bench.Suite.Descriptor.Routines.FirstOrDefault(routine => routine.Name == Hooks.Settle) is not { } settle)
        {
            return;
        }

        try
        {
            await Hooks.RunAsync(_session, settle).ConfigureAwait(false);
        }
        catch (CaseEndedException refusal) when (refusal.IsRefusal)
        {
            _session.Note($"{Hooks.Settle}: {refusal.Message}");
        }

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
            (bench.Link.SendsBytewise, bench.Link.Tamper) = (false, null);
        }
    }

    private CaseEndedException EndingFor(Exception cause) =>
        cause switch
        {
            CaseEndedException ending => ending,
            ReplayDifferenceException => CaseEndedException.Broken("the run differs from the recording"),
            OperationCanceledException when cancellationToken.IsCancellationRequested => CaseEndedException.Broken(SuiteRunner.Interrupted),
            ParityException => CaseEndedException.Failed(new(@case.Clause), "characters with the right parity", "one with wrong parity"),
            LinkException lost => Lose(lost),
            _ => CaseEndedException.Unexpected(cause),
        };

    private CaseEndedException Lose(LinkException lost)
    {
        // A link that reconnects gets one more chance, which the settling of the line takes.
        IsLinkLost = _hasLostLink || !bench.Link.Line.Reconnects;
        _hasLostLink = true;
        return _ending = CaseEndedException.Broken($"the link was lost: {lost.Message.TrimEnd('.')}");
    }

    private CaseResult Result()
    {
        (Censor censor, List<Tapped> log) = (bench.Censor, bench.Link.Log);
        censor.Learn(log);
        Verdict verdict = _ending?.Verdict ?? (_session.Undecided is null ? Verdict.Pass : Verdict.Inconclusive);
        return new(@case, verdict, censor.Mask(_ending?.Message ?? _session.Undecided ?? ""))
        {
            Failure = censor.Mask(_ending?.Failure),
            Notes = [.. _session.Notes.Distinct().Select(censor.Mask)],
            LeftChanged = [.. _session.LeftChanged.Distinct().Select(censor.Mask)],
            Lines = new(() => censor.Render(log)),
            Duration = bench.Link.Elapsed,
        };
    }
}
