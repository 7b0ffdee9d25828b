using Trame.Commands;
using Trame.Conformance.Safety;
using Trame.Conformance.Scripting;
using Trame.Links;
using Trame.Text;

namespace Trame.Conformance.Running;

/// <summary>Runs the cases of one suite: decides which may run, and when there is no point in going on.</summary>
internal sealed class SuiteRunner(ConformanceSuite suite, RunTarget target, RunOptions options)
{
    public const string Interrupted = "the run was interrupted";

    /// <summary>After this many cases in a row in which the device said nothing at all, it is taken to be gone.</summary>
    private const int MuteCasesAtStart = 3;
    private const int MuteCasesLater = 20;

    private static readonly TimeSpan LastTrailer = TimeSpan.FromMilliseconds(100);

    private readonly SuiteReport _report = new(suite);
    private readonly Censor _censor = new(suite);
    private readonly List<(CaseResult Result, bool NeedsSignOfLife)> _held = [];
    private Bench? _bench;
    private Journal? _journal;
    private int _muteCases;

    private string NeverAnswered =>
        "the target never answered; check the cable, the line settings and the address"
        + (_bench?.Link.Line.HasLowModemLines == true ? $"; {ModemLines.Hint}" : "");

    public async Task<SuiteReport> RunAsync(IReadOnlyList<ConformanceCase> cases, CancellationToken cancellationToken)
    {
        using (_journal = target.IsDevice && options.JournalFolder is { } folder ? new(folder, target.Name, TellOfJournal) : null)
        {
            await RunAllAsync(cases, cancellationToken).ConfigureAwait(false);
        }

        _report.Journal = _journal?.KeptAt;
        return _report;
    }

    private async Task RunAllAsync(IReadOnlyList<ConformanceCase> cases, CancellationToken cancellationToken)
    {
        _report.LeftOut = suite.Cases.Count(target.IsJudgedBy) - cases.Count;
        foreach (ConformanceCase next in cases)
        {
            _report.StoppedBecause ??= cancellationToken.IsCancellationRequested ? Interrupted : null;
            if (
                next.Dialogue is { } dialogue
                && ReasonToSkip(next) is null
                && await ConnectAsync(cancellationToken).ConfigureAwait(false) is { } bench
            )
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
    }

    /// <summary>A recording cannot be harmed, so it is asked for all that it has, also a case that has since been classed higher.</summary>
    private string? ReasonToSkip(ConformanceCase next)
    {
        if (target.Recording is { } recording)
        {
            return recording.Has(next.Id) ? null : "it is not in the recording";
        }

        return next.Effect > target.AllowUnder(options) ? $"it {next.Effect.Risk()}: it needs --allow {next.Effect.AllowWord()}" : null;
    }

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
            return new(next, Verdict.Pass) { Notes = [.. notes.Select(_censor.Mask)] };
        }
        catch (CaseEndedException ending)
        {
            return new(next, ending.Verdict, _censor.Mask(ending.Message)) { Failure = _censor.Mask(ending.Failure) };
        }
    }

    private async Task<Bench?> ConnectAsync(CancellationToken cancellationToken)
    {
        if (_bench is null && _report.StoppedBecause is null)
        {
            try
            {
                _bench = new(suite, target, options, _censor, _journal);
            }
            catch (LinkException unreachable)
            {
                (_report.StoppedBecause, _report.IsLinkLost) = (VisibleText.Of(unreachable.Message.TrimEnd('.')), true);
                return null;
            }

            if (_bench.Link.Line.IsSevenBit && suite.Descriptor.Commands.Any(command => EightBits.AreNeededBy(suite.Descriptor, command)))
            {
                _report.StoppedBecause = EightBits.Refusal.TrimEnd('.');
            }
            else if (await RunHookAsync(_bench, Hooks.Probe, cancellationToken).ConfigureAwait(false) && !_bench.Link.HasEverHeard)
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
        _muteCases =
            isMute ? _muteCases + 1
            : bench.Link.Log.Count == 0 ? _muteCases
            : 0;
        NoteLoss(runner, result);
        if (_muteCases >= (bench.Link.HasEverHeard ? MuteCasesLater : MuteCasesAtStart))
        {
            _report.StoppedBecause ??= bench.Link.HasEverHeard ? "the device stopped answering" : NeverAnswered;
        }

        Hold(result, needsSignOfLife: !runner.WasObserved && !target.IsBuiltIn && (isMute || result.Verdict == Verdict.Pass));
    }

    /// <returns>Whether the spec has that routine, and it could speak to a device.</returns>
    private async Task<bool> RunHookAsync(Bench bench, string name, CancellationToken cancellationToken)
    {
        var hook = new ConformanceCase(suite.Descriptor, "", name, name) { Effect = bench.Allow };
        if (
            suite.Descriptor.Routines.FirstOrDefault(routine => routine.Name == name) is not { } routine
            || target.Recording?.Has(hook.Id) == false
        )
        {
            return false;
        }

        // A hook judges nothing. If it differs from a recording, so will the cases, which say where.
        var runner = new CaseRunner(bench, hook, cancellationToken);
        CaseResult result = await runner.RunAsync(session => Hooks.RunAsync(session, routine)).ConfigureAwait(false);
        _report.Hooks.Add(result);
        NoteLoss(runner, result);
        bool hasNotTidied = name == Hooks.Finish && target.IsDevice && result.Verdict is Verdict.Fail or Verdict.Error;
        _report.Remarks.AddRange(runner.WasRefused || hasNotTidied ? [$"{name}: {result.Reason}"] : []);
        return target.Recording is null && !runner.WasRefused;
    }

    private async Task AwaitLastTrailerAsync(Bench bench)
    {
        try
        {
            bench.Link.StartLog();
            await bench
                .Link.WaitAsync(suite.Trailers.Length > 0 ? LastTrailer : TimeSpan.Zero, CancellationToken.None)
                .ConfigureAwait(false);
        }
        catch (Exception)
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
            CaseResult result =
                !needsSignOfLife || _bench?.Link.HasEverHeard == true ? held
                : held.Verdict == Verdict.Pass
                    ? held with
                    {
                        Verdict = Verdict.Inconclusive,
                        Reason = "the target has not sent a byte, so its silence shows nothing",
                    }
                : held with { Verdict = Verdict.Error, Reason = NeverAnswered, Failure = null };
            _report.Cases.Add(result with { KnownFailure = options.Profile?.ReasonToFail(result.Case.Id) });
            Tell(() => options.OnResult?.Invoke(_report.Cases[^1]));
        }

        _held.Clear();
    }

    private void TellOfJournal(string path) => Tell(() => options.OnJournal?.Invoke(path));

    /// <summary>A listener that throws ends the run as an interruption does: with its restores, its closing routine and its report.</summary>
    private void Tell(Action listener)
    {
        try
        {
            listener();
        }
        catch (Exception cause)
        {
            _report.StoppedBecause ??= _censor.Mask($"a listener of the run threw {CaseEndedException.Unexpected(cause).Message}");
        }
    }

    /// <summary>A recorded case that the spec no longer has is a difference too.</summary>
    private void ReportCasesThatAreGone()
    {
        HashSet<string> known =
        [
            .. suite.Cases.Select(each => each.Id),
            $"{suite.Descriptor.Name}/{Hooks.Probe}",
            $"{suite.Descriptor.Name}/{Hooks.Finish}",
        ];
        foreach (
            string id in target.Recording?.CasesOf(suite.Descriptor.Name).Where(id => !known.Contains(id) && _report.LeftOut == 0) ?? []
        )
        {
            string name = _censor.Mask(id[(suite.Descriptor.Name.Length + 1)..]);
            var gone = new ConformanceCase(suite.Descriptor, "", name, "A recorded case.");
            Hold(new(gone, Verdict.Skipped, "it is in the recording, and the spec with these settings has no such case"));
        }
    }
}
