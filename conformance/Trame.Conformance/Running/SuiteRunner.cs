using Trame.Conformance.Privacy;
using Trame.Conformance.Scripting;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>Runs the cases of one suite: decides which may run, and when there is no point in going on.</summary>
internal sealed class SuiteRunner(ConformanceSuite suite, RunTarget target, RunOptions options)
{
    public const string Interrupted = "the run was interrupted";

    private const string NeverAnswered = "the target never answered; check the cable, the line settings and the address";

    /// <summary>After this many cases in a row in which the device said nothing at all, it is taken to be gone.</summary>
    private const int MuteCasesAtStart = 3;
    private const int MuteCasesLater = 20;

    private static readonly TimeSpan LastTrailer = TimeSpan.FromMilliseconds(100);

    private readonly SuiteReport _report = new(suite);
    private readonly Secrets _secrets = new(suite.Settings);
    private readonly List<(CaseResult Result, bool NeedsSignOfLife)> _held = [];
    private Bench? _bench;
    private int _muteCases;

    public async Task<SuiteReport> RunAsync(IReadOnlyList<ConformanceCase> cases, CancellationToken cancellationToken)
    {
        _report.LeftOut = suite.Cases.Count(target.IsJudgedBy) - cases.Count;
        foreach (ConformanceCase next in cases)
        {
            _report.StoppedBecause ??= cancellationToken.IsCancellationRequested ? Interrupted : null;
            if (next.Dialogue is { } dialogue && ReasonToSkip(next) is null && await ConnectAsync(cancellationToken).ConfigureAwait(false) is { } bench)
            {
                await RunAsync(bench, next, dialogue, cancellationToken).ConfigureAwait(false);
            }
            else
            {
                Hold(WithoutDevice(next));
            }
        }

        _report.StoppedBecause ??= cancellationToken.IsCancellationRequested ? Interrupted : null;
        if (_bench is { Link.HasEverHeard: true } && !_report.IsLinkLost)
        {
            await RunHookAsync(_bench, Hooks.Finish, CancellationToken.None).ConfigureAwait(false);
            await AwaitLastTrailerAsync(_bench).ConfigureAwait(false);
        }

        ReportCasesThatAreGone();
        PublishHeld();
        return _report;
    }

    private string? ReasonToSkip(ConformanceCase next) =>
        target.Recording?.Has(next.Id) == false ? "it is not in the recording"
        : next.Effect > target.AllowUnder(options) ? $"it could {(next.Effect == Commands.Effect.Write ? "change" : "wipe, lock or cut off")} the device: it needs --allow {next.Effect.AllowWord()}"
        : null;

    private CaseResult WithoutDevice(ConformanceCase next)
    {
        if (next.NeedsDevice && ReasonToSkip(next) is { } reason)
        {
            return new(next, Verdict.Skipped, reason);
        }

        if (_report.StoppedBecause is { } stop)
        {
            return new(next, stop == Interrupted ? Verdict.Skipped : Verdict.Error, stop);
        }

        var notes = new List<string>();
        try
        {
            next.Check?.Invoke(notes);
            return new(next, Verdict.Pass) { Notes = [.. notes.Select(_secrets.Mask)] };
        }
        catch (CaseEndedException ending)
        {
            return new(next, ending.Verdict, _secrets.Mask(ending.Message)) { Failure = ending.Failure is { } failure ? _secrets.Mask(failure) : null };
        }
    }

    private async Task<Bench?> ConnectAsync(CancellationToken cancellationToken)
    {
        if (_bench is null && _report.StoppedBecause is null)
        {
            try
            {
                Connection connection = target.Connect(suite);
                _bench = new(suite, target, options, connection, new(connection.Link, suite.Trailers), _secrets);
            }
            catch (LinkException unreachable)
            {
                (_report.StoppedBecause, _report.IsLinkLost) = (Wording.Visible(unreachable.Message.TrimEnd('.')), true);
                return null;
            }

            if (await RunHookAsync(_bench, Hooks.Probe, cancellationToken).ConfigureAwait(false) && !_bench.Link.HasEverHeard)
            {
                _report.StoppedBecause ??= cancellationToken.IsCancellationRequested ? Interrupted : NeverAnswered;
            }
        }

        return _report.StoppedBecause is null ? _bench : null;
    }

    private async Task RunAsync(Bench bench, ConformanceCase next, Func<Session, Task> dialogue, CancellationToken cancellationToken)
    {
        var runner = new CaseRunner(bench, next, cancellationToken);
        CaseResult result = await runner.RunAsync(dialogue).ConfigureAwait(false);
        bool isMute = runner.FailedOnSilence && bench.Link.Log.All(entry => entry.Direction != Direction.Received);
        _muteCases = isMute ? _muteCases + 1 : bench.Link.Log.Count == 0 ? _muteCases : 0;
        NoteLoss(runner, result);
        if (_muteCases >= (bench.Link.HasEverHeard ? MuteCasesLater : MuteCasesAtStart))
        {
            _report.StoppedBecause ??= bench.Link.HasEverHeard ? "the device stopped answering" : NeverAnswered;
        }

        Hold(result, needsSignOfLife: !runner.WasObserved && !target.IsBuiltIn && (isMute || result.Verdict == Verdict.Pass));
    }

    /// <returns>Whether the spec has that routine.</returns>
    private async Task<bool> RunHookAsync(Bench bench, string name, CancellationToken cancellationToken)
    {
        var hook = new ConformanceCase(suite.Descriptor, "", name, name) { Effect = bench.Allow };
        if (suite.Descriptor.Routines.FirstOrDefault(routine => routine.Name == name) is not { } routine || target.Recording?.Has(hook.Id) == false)
        {
            return false;
        }

        // A hook judges nothing. If it differs from a recording, so will the cases, which say where.
        var runner = new CaseRunner(bench, hook, cancellationToken);
        CaseResult result = await runner.RunAsync(session => Hooks.RunAsync(session, routine)).ConfigureAwait(false);
        _report.Hooks.Add(result);
        NoteLoss(runner, result);
        return target.Recording is null;
    }

    private async Task AwaitLastTrailerAsync(Bench bench)
    {
        try
        {
            bench.Link.StartLog();
            await bench.Link.WaitAsync(suite.Trailers.Length > 0 ? LastTrailer : TimeSpan.Zero, CancellationToken.None).ConfigureAwait(false);
        }
        catch (Exception late) when (late is LinkException or Recordings.ReplayDifferenceException)
        {
            // Every case has its verdict by now.
        }
    }

    private void NoteLoss(CaseRunner runner, CaseResult result)
    {
        if (runner.IsLinkLost)
        {
            (_report.StoppedBecause, _report.IsLinkLost) = (result.Reason, true);
        }
    }

    /// <summary>Publishes results in order. Until the target has sent a byte, its silence proves nothing either way, so such results wait.</summary>
    private void Hold(CaseResult result, bool needsSignOfLife = false)
    {
        _held.Add((result, needsSignOfLife));
        if (_bench?.Link.HasEverHeard == true || !_held[0].NeedsSignOfLife)
        {
            PublishHeld();
        }
    }

    private void PublishHeld()
    {
        foreach ((CaseResult held, bool needsSignOfLife) in _held)
        {
            CaseResult result = !needsSignOfLife || _bench?.Link.HasEverHeard == true ? held
                : held.Verdict == Verdict.Pass ? held with { Verdict = Verdict.Inconclusive, Reason = "the target has not sent a byte, so its silence shows nothing" }
                : held with { Verdict = Verdict.Error, Reason = NeverAnswered, Failure = null };
            _report.Cases.Add(result with { KnownFailure = options.Profile?.ReasonToFail(result.Case.Id) });
            options.OnResult?.Invoke(_report.Cases[^1]);
        }

        _held.Clear();
    }

    /// <summary>A recorded case that the spec no longer has is a difference too.</summary>
    private void ReportCasesThatAreGone()
    {
        HashSet<string> known = [.. suite.Cases.Select(each => each.Id), $"{suite.Descriptor.Name}/{Hooks.Probe}", $"{suite.Descriptor.Name}/{Hooks.Finish}"];
        foreach (string id in target.Recording?.CasesOf(suite.Descriptor.Name).Where(id => !known.Contains(id) && _report.LeftOut == 0) ?? [])
        {
            var gone = new ConformanceCase(suite.Descriptor, "", Wording.Visible(id[(suite.Descriptor.Name.Length + 1)..]), "A recorded case.");
            Hold(new(gone, Verdict.Skipped, "it is in the recording, and the spec with these settings has no such case"));
        }
    }
}
