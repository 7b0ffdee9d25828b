using Trame.Conformance.Running;
using Trame.Links;

namespace Trame.Conformance;

/// <summary>Runs suites, and gives the report.</summary>
public static class ConformanceRun
{
    /// <summary>The cases of a suite that a run would report on.</summary>
    public static IReadOnlyList<ConformanceCase> Select(ConformanceSuite suite, RunTarget target, RunOptions options) =>
        [.. suite.Cases.Where(each => target.IsJudgedBy(each) && options.Selects(each))];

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
        options ??= new();
        var report = new Report(target, options);
        foreach (ConformanceSuite suite in suites)
        {
            report.Add(
                await new SuiteRunner(suite, target, options)
                    .RunAsync(Select(suite, target, options), cancellationToken)
                    .ConfigureAwait(false)
            );
        }

        return report;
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
        options ??= new();
        var report = new Report($"what was sent to {listener.Address}", options);
        report.Add(await new SenderJudge(suite, options).ListenAsync(listener, duration, cancellationToken).ConfigureAwait(false));
        return report;
    }
}
