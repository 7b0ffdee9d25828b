using System.Diagnostics;
using Trame.Commands;
using Trame.Conformance.Cases;
using Trame.Conformance.Formats;
using Trame.Conformance.Privacy;
using Trame.Conformance.Results;
using Trame.Conformance.Safety;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Links;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Runs the cases of one suite with the kit as the host: decides which may run, and when there is no point in going on.</summary>
internal sealed class SuiteRunner(SuitePlan plan, RunTarget target, RunOptions options)
{
    private static readonly TimeSpan LastTrailer = TimeSpan.FromMilliseconds(100);

    private readonly ProtocolDescriptor _protocol = plan.Spec.Descriptor;
    private readonly SuiteResults _results = new(plan.Spec, options.Profile);
    private readonly Censor _censor = new(plan.Spec, underTest: Sender.Device);
    private readonly SignOfLife _signOfLife = new();
    private readonly Obstacles _obstacles = new(plan.Prerequisites);

    /// <summary>The failures that a later case may yet explain. Listeners hear of them only when that is settled.</summary>
    private readonly List<CaseResult> _unexplained = [];

    private Bench? _bench;
    private Journal? _journal;
    private CaseRepeater? _repeater;

    /// <summary>For a caller that looks at one result only, and would miss a failure that was left to another case.</summary>
    public bool KeepsEveryFailure { get; init; }

    public async Task<SuiteResults> RunAsync(IReadOnlyList<ConformanceCase> cases, CancellationToken cancellationToken)
    {
        _journal = target.IsLive && options.JournalFolder is { } folder ? new Journal(folder, target.Name, TellOfJournal) : null;
        using (_journal)
        {
            await RunAllAsync(cases, cancellationToken).ConfigureAwait(false);
            await SeekWitnessesAsync(cancellationToken).ConfigureAwait(false);
            _results.LeftOut = plan.Cases.Count(each => target.IsJudgedBy(each) && !_obstacles.HasRun(each));

            StopIfInterrupted(cancellationToken);
            await CloseAsync().ConfigureAwait(false);
            ReportCasesThatAreGone();
            PublishHeld();
            PublishUnexplained();
        }

        _results.Journal = _journal?.KeptAt;
        return _results;
    }

    private async Task RunAllAsync(IEnumerable<ConformanceCase> chosen, CancellationToken cancellationToken)
    {
        List<ConformanceCase> withProbes = plan.Prerequisites.WithProbes(chosen, target.MostRunUnder(options));
        foreach (ConformanceCase next in withProbes.Where(each => !_obstacles.HasRun(each)))
        {
            StopIfInterrupted(cancellationToken);
            await RunAsync(next, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Where only some cases were asked for, runs the reads that would have explained a failure in a full run.</summary>
    private async Task SeekWitnessesAsync(CancellationToken cancellationToken)
    {
        foreach (CaseResult failure in _unexplained.ToList())
        {
            foreach (ConformanceCase witness in plan.Prerequisites.WitnessesOf(failure.Clause))
            {
                StopIfInterrupted(cancellationToken);
                if (!_results.WasStopped && ReasonToSkip(witness) is null && _obstacles.After(failure) is null)
                {
                    await RunAllAsync([witness], cancellationToken).ConfigureAwait(false);
                }
            }
        }
    }

    private async Task RunAsync(ConformanceCase next, CancellationToken cancellationToken)
    {
        if (next.NeedsDevice && ReasonToSkip(next) is { } skip)
        {
            Publish(new CaseResult(next, Verdict.Skipped, skip));
            return;
        }

        // The target is not touched until a case needs it.
        if (next.NeedsDevice && _bench is null && !_results.WasStopped)
        {
            await OpenAsync(cancellationToken).ConfigureAwait(false);
        }

        if (_results.StopReason is { } stop)
        {
            Publish(new CaseResult(next, stop.Code == Reasons.Interrupted ? Verdict.Skipped : Verdict.Error, stop));
        }
        else if (_obstacles.Before(next) is { } blocked)
        {
            // If the probe's silence turns out to be that of a dead line, so is this.
            Publish(blocked, restsOnSilence: blocked.BlockedBy is not null && _signOfLife.IsHolding(blocked.BlockedBy));
        }
        else if (next.Body is CodecCheck check)
        {
            Publish(CodecRunner.Run(next, check, _censor));
        }
        else if (next.Body is HostSteps steps && _bench is not null)
        {
            await RunOnDeviceAsync(_bench, next, steps, cancellationToken).ConfigureAwait(false);
        }
        else
        {
            throw new UnreachableException($"{next.Id} is no case for a host to run.");
        }
    }

    private Fault? ReasonToSkip(ConformanceCase next)
    {
        // A recording cannot be harmed, so it is asked for all that it has, also a case that has since been classed higher.
        if (target.Recording is { } recording)
        {
            return recording.Has(next.Id) ? null : Reasons.NotRecorded.With();
        }

        bool isAllowed = next.Effect <= target.AllowUnder(options);
        return isAllowed ? null : Reasons.CaseNotAllowed.With(Phrases.RiskOf(next.Effect), next.Effect.AllowWord());
    }

    private async Task OpenAsync(CancellationToken cancellationToken)
    {
        try
        {
            _bench = HostBench.Connect(plan, target, options, _censor);
            _signOfLife.Watch(_bench.Link);
        }
        catch (LinkException unreachable)
        {
            _results.StopForLostLink(Reasons.Because(Reasons.Unreachable, unreachable));
            return;
        }

        if (_bench.Link.Line.IsSevenBit && _protocol.Commands.Any(command => EightBits.AreNeededBy(_protocol, command)))
        {
            _results.Stop(Reasons.SevenBitLine.With());
            return;
        }

        _results.Opening = await RunHookAsync(_bench, Hook.Probe, cancellationToken).ConfigureAwait(false);

        // Silence shows nothing in a recording, or when the gate kept the probe in.
        bool hasProbed = _results.Opening is { WasRefused: false } && target.Recording is null;
        RepeaterOn(_bench).Recovery.TrustsProbe = hasProbed && _signOfLife.HasBeenSeen;
        if (hasProbed && !_signOfLife.HasBeenSeen)
        {
            StopIfInterrupted(cancellationToken);
            _results.Stop(_signOfLife.NeverAnswered);
        }
    }

    private async Task RunOnDeviceAsync(Bench bench, ConformanceCase next, HostSteps steps, CancellationToken cancellationToken)
    {
        (CaseRunner runner, CaseResult result) = await RepeaterOn(bench)
            .RunAsync(next, steps.RunAsync, isRepeatable: next.Effect == Effect.Read, cancellationToken)
            .ConfigureAwait(false);
        StopIfLinkLost(runner, result);
        result = bench.Diagnosed(result);
        if (runner.Liveness == Liveness.Gone)
        {
            _results.Stop(Reasons.StoppedAnswering.With());
        }

        bool isMute = runner.FailedOnSilence && bench.Link.Log.TrueForAll(entry => entry.Direction != Direction.Received);
        _signOfLife.CountCase(isMute && runner.Liveness == Liveness.Unknown);
        if (_signOfLife.ReasonToStop is { } gone)
        {
            _results.Stop(gone);
        }

        bool isKnownToBeThere = runner.WasObserved || target.IsBuiltIn;
        Publish(result, restsOnSilence: !isKnownToBeThere && (isMute || result.Verdict == Verdict.Pass));
    }

    private async Task CloseAsync()
    {
        if (_bench is null || !_signOfLife.HasBeenSeen || _results.IsLinkLost)
        {
            return;
        }

        _results.Closing = await RunHookAsync(_bench, Hook.Finish, CancellationToken.None).ConfigureAwait(false);
        try
        {
            // A trailer that is still on its way would be the first thing that the next suite hears.
            _bench.Link.StartLog();
            await _bench
                .Link.WaitAsync(plan.Trailers.Length > 0 ? LastTrailer : TimeSpan.Zero, CancellationToken.None)
                .ConfigureAwait(false);
        }
        catch (Exception)
        {
            // Every case has its verdict by now.
        }
    }

    /// <returns>Its dialogue, or null when the spec or the recording lacks that routine.</returns>
    private async Task<CaseResult?> RunHookAsync(Bench bench, Hook hook, CancellationToken cancellationToken)
    {
        ConformanceCase asCase = Hooks.CaseOf(hook, _protocol, bench.Allow);
        RoutineDescriptor? routine = Hooks.RoutineOf(hook, _protocol);
        if (routine is null || target.Recording?.Has(asCase.Id) == false)
        {
            return null;
        }

        // A hook judges nothing. If it differs from a recording, so will the cases, which say where.
        (CaseRunner runner, CaseResult result) = await RepeaterOn(bench)
            .RunAsync(asCase, session => Hooks.RunAsync(hook, routine, session), isRepeatable: true, cancellationToken)
            .ConfigureAwait(false);
        StopIfLinkLost(runner, result);
        bool hasNotTidied = hook == Hook.Finish && target.IsLive && result.Verdict is Verdict.Fail or Verdict.Error;
        if (result.Fault is { } reason && (result.WasRefused || hasNotTidied))
        {
            _results.Remarks.Add(Remarks.HookEnded.With(routine.Name, Wording.SentenceOf(result.Verdict, reason)));
        }

        return result;
    }

    private CaseRepeater RepeaterOn(Bench bench) => _repeater ??= new CaseRepeater(bench, _journal);

    private void StopIfInterrupted(CancellationToken cancellationToken)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            _results.Stop(Reasons.Interrupted.With());
        }
    }

    private void StopIfLinkLost(CaseRunner runner, CaseResult result)
    {
        if (runner.IsLinkLost && result.Fault is { } loss)
        {
            _results.StopForLostLink(loss);
        }
    }

    private void Publish(CaseResult result, bool restsOnSilence = false)
    {
        _obstacles.Learn(result);
        _signOfLife.Hold(result, restsOnSilence);
        if (_signOfLife.CanRelease)
        {
            PublishHeld();
        }
    }

    private void PublishHeld()
    {
        foreach (CaseResult released in _signOfLife.Release())
        {
            CaseResult? blocked = MayBeBlocked(released) ? _obstacles.After(released) : null;
            CaseResult result = _results.Add(blocked ?? released);
            if (MayBeBlocked(result))
            {
                _unexplained.Add(result);
            }
            else
            {
                Tell(options.OnResult, result);
            }
        }
    }

    private bool MayBeBlocked(CaseResult result) => !KeepsEveryFailure && _obstacles.MayBeBlocked(result);

    private void PublishUnexplained()
    {
        foreach (CaseResult failure in _unexplained)
        {
            Tell(options.OnResult, _results.Replace(_obstacles.After(failure) ?? failure));
        }
    }

    private void TellOfJournal(string path) => Tell(options.OnJournal, path);

    /// <summary>
    /// A listener that throws ends the run as an interruption does: with its restores, its closing routine and its report.
    /// </summary>
    private void Tell<T>(Action<T>? listener, T news)
    {
        try
        {
            listener?.Invoke(news);
        }
        catch (Exception cause)
        {
            _results.Stop(_censor.Mask(Reasons.ListenerThrew.With(Reasons.Of(cause))));
        }
    }

    /// <summary>A recorded case that the spec no longer has is a difference too, unless only some cases were asked for.</summary>
    private void ReportCasesThatAreGone()
    {
        if (target.Recording is not { } recording || _results.LeftOut != 0)
        {
            return;
        }

        ConformanceCase[] hooks = [Hooks.CaseOf(Hook.Probe, _protocol, Effect.Read), Hooks.CaseOf(Hook.Finish, _protocol, Effect.Read)];
        IEnumerable<string> known = plan.Cases.Concat(hooks).Select(each => each.Id);
        foreach (string id in recording.CasesOf(_protocol.Name).Except(known))
        {
            string name = _censor.Mask(id[$"{_protocol.Name}/".Length..]);
            var gone = new ConformanceCase(_protocol, clause: "", name, Titles.Recorded);
            Publish(new CaseResult(gone, Verdict.Skipped, Reasons.OnlyRecorded.With()));
        }
    }
}
