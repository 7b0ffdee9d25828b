using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Recordings;
using Trame.Conformance.Results;
using Trame.Conformance.Running.AsHost;
using Trame.Conformance.Running.AsListener;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Conformance;

/// <summary>Runs suites, and gives the report.</summary>
public static class ConformanceRun
{
    /// <summary>The cases of a suite that a run would report on: those that are asked for, and the probes that they need.</summary>
    public static IReadOnlyList<ConformanceCase> Select(ConformanceSuite suite, RunTarget target, RunOptions options) =>
        suite.Plan.Prerequisites.WithProbes(
            suite.Cases.Where(each => target.IsJudgedBy(each) && options.Selects(each)),
            target.MostRunUnder(options)
        );

    /// <summary>Runs each suite in turn against a target.</summary>
    /// <param name="suites">The suites.</param>
    /// <param name="target">What they judge.</param>
    /// <param name="options">How.</param>
    /// <param name="cancellationToken">Interrupts the run. What can be restored still is, and the report so far is returned.</param>
    /// <exception cref="FormatException">A suite's settings describe no device that can be simulated.</exception>
    public static async Task<Report> RunAsync(
        IEnumerable<ConformanceSuite> suites,
        RunTarget target,
        RunOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new RunOptions();
        var run = new RunResults
        {
            TargetName = target.Description,
            IsLive = target.IsLive,
            Allow = target.AllowUnder(options),
            Timeout = options.Timeout,
            Profile = options.Profile,
            HasSoftwareParity = target.HasSoftwareParity,
        };
        var reports = new List<SuiteReport>();
        foreach (ConformanceSuite suite in suites)
        {
            var runner = new SuiteRunner(suite.Plan, target, options);
            SuiteResults results = await runner.RunAsync(Select(suite, target, options), cancellationToken).ConfigureAwait(false);
            results.Invocation = InvocationOf(suite, run);
            run.Suites.Add(results);
            reports.Add(new SuiteReport(suite, results));
        }

        return new Report(run, reports);
    }

    /// <summary>Judges the frames that senders bring to a listener, for some time. The caller keeps the listener, and closes it.</summary>
    public static async Task<Report> ListenAsync(
        ConformanceSuite suite,
        ILinkListener listener,
        TimeSpan duration,
        RunOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new RunOptions();
        var run = new RunResults
        {
            TargetName = Titles.Listener.With($"{listener.Address}"),
            IsLive = true,
            Allow = options.Allow,
            Timeout = options.Timeout,
            Profile = options.Profile,
        };
        var judge = new SenderJudge(suite.Plan.Spec, options);
        SuiteResults results = await judge.ListenAsync(listener, duration, cancellationToken).ConfigureAwait(false);
        results.Invocation = new Invocation([SpecArgumentOf(suite), "--listen", $"{listener.Address}"], CanChooseCases: false);
        run.Suites.Add(results);
        return new Report(run, [new SuiteReport(suite, results)]);
    }

    private static string SpecArgumentOf(ConformanceSuite suite) =>
        suite.Protocol.IsBuiltIn ? suite.Protocol.Descriptor.Name : $"{suite.Protocol.Descriptor.Name}.trame";

    /// <summary>From code, the target's name is the best that is known of its endpoint.</summary>
    private static Invocation InvocationOf(ConformanceSuite suite, RunResults run)
    {
        string[] target = run.IsLive ? ["--target", run.Target, "--timeout", FieldText.Format(run.Timeout)] : [];
        string[] allow = run.IsLive && run.Allow != Effect.Read ? ["--allow", run.Allow.AllowWord()] : [];
        IEnumerable<string> settings = RecordedSettings
            .Of(suite.Settings)
            .SelectMany(each => new[] { "--set", $"{each.Key}={each.Value}" });
        return new Invocation([SpecArgumentOf(suite), .. target, .. allow, .. settings]);
    }
}
