using Trame.Conformance.Privacy;
using Trame.Conformance.Recordings;
using Trame.Conformance.Scripting;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>Runs one case against a device, then puts back what it changed and leaves the line settled, however it ended.</summary>
internal sealed class CaseRunner(Bench bench, ConformanceCase @case, CancellationToken cancellationToken)
{
    private readonly Session _session = new(bench, @case.Effect, cancellationToken);
    private CaseEndedException? _ending;

    public bool IsLinkLost { get; private set; }

    public bool FailedOnSilence => _ending?.IsSilence == true;

    public bool WasObserved => _session.WasObserved;

    public async Task<CaseResult> RunAsync(Func<Session, Task> dialogue)
    {
        bench.Link.StartLog();
        bench.Replay?.Start(@case.Id);
        _ending = await AttemptAsync(async () =>
        {
            // What is left on the line is not this case's doing. A device that only talks is never quiet.
            if (AnswersQuestions && await _session.HasStrayBytesAsync().ConfigureAwait(false))
            {
                await SettleAsync().ConfigureAwait(false);
            }

            await dialogue(_session).ConfigureAwait(false);
            if (AnswersQuestions)
            {
                await _session.RequireQuietAsync(new(@case.Clause, @case.Source)).ConfigureAwait(false);
            }
        }).ConfigureAwait(false);

        (int beforeEnd, bool hasFailedByItself) = (bench.Link.Log.Count, _ending?.Verdict == Verdict.Fail);
        (_session.CancellationToken, _session.IsTolerant) = (CancellationToken.None, true);
        await RestoreAsync().ConfigureAwait(false);
        if (!hasFailedByItself && bench.Replay?.FirstDifference() is var (expected, actual))
        {
            _ending = CaseEndedException.Failed(new(@case.Clause), expected, actual);
        }

        return Result() with { LinesAfterEnd = bench.Link.Log.Count - beforeEnd };
    }

    private bool AnswersQuestions => bench.Suite.Descriptor.Commands.Count > 0 || bench.Suite.Descriptor.HasCustomProcedure;

    private async Task RestoreAsync()
    {
        bool isUnsettled = _ending is { Verdict: Verdict.Fail or Verdict.Error } && bench.Link.Log.Count > 0;
        while (true)
        {
            if (isUnsettled && !IsLinkLost)
            {
                await AttemptAsync(SettleAsync).ConfigureAwait(false);
            }

            if (!_session.Deferred.TryPop(out (string What, Func<Task> Restore) next))
            {
                break;
            }

            CaseEndedException? trouble = IsLinkLost ? _ending : await AttemptAsync(next.Restore).ConfigureAwait(false);
            isUnsettled = trouble is not null;
            if (isUnsettled)
            {
                _session.Changed($"{next.What} could not be put back");
            }
        }
    }

    private async Task SettleAsync()
    {
        await _session.DrainAsync().ConfigureAwait(false);
        if (bench.Suite.Descriptor.Routines.FirstOrDefault(routine => routine.Name == Hooks.Settle) is { } settle)
        {
            await Hooks.RunAsync(_session, settle).ConfigureAwait(false);
            await _session.HasStrayBytesAsync().ConfigureAwait(false);
            bench.Link.Pending.Clear();
        }
    }

    private async Task<CaseEndedException?> AttemptAsync(Func<Task> steps)
    {
        try
        {
            await steps().ConfigureAwait(false);
            return null;
        }
        catch (CaseEndedException ending)
        {
            return ending;
        }
        catch (ReplayDifferenceException)
        {
            return CaseEndedException.Broken("the run differs from the recording");
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            return CaseEndedException.Broken(SuiteRunner.Interrupted);
        }
        catch (LinkException lost)
        {
            IsLinkLost = true;
            return _ending = CaseEndedException.Broken($"the link was lost: {lost.Message.TrimEnd('.')}");
        }
        finally
        {
            (bench.Link.SendsBytewise, bench.Link.Tamper) = (false, null);
        }
    }

    private CaseResult Result()
    {
        (Secrets secrets, List<Tapped> log) = (bench.Secrets, bench.Link.Log);
        Verdict verdict = _ending?.Verdict ?? (_session.Undecided is null ? Verdict.Pass : Verdict.Inconclusive);
        return new(@case, verdict, secrets.Mask(_ending?.Message ?? _session.Undecided ?? ""))
        {
            Failure = _ending?.Failure is { } failure ? secrets.Mask(failure) : null,
            Notes = [.. _session.Notes.Distinct().Select(secrets.Mask)],
            LeftChanged = [.. _session.LeftChanged.Distinct().Select(secrets.Mask)],
            Lines = new(() => new Redactor(bench.Suite.Descriptor, secrets).Render(log)),
            Duration = bench.Link.Elapsed,
        };
    }
}
