using Trame.Conformance.Results;

namespace Trame.Conformance.Reports;

/// <summary>A run's outcome in a sentence, which never reads as more than was shown.</summary>
internal static class Conclusion
{
    public static string Of(RunResults run) =>
        run.Outcome switch
        {
            Outcome.Passed => "Every case passed.",
            Outcome.Partial => "No case failed, but not every case was judged: this is not full conformance.",
            Outcome.Failed => "Does not conform: at least one case failed.",
            _ => $"No conclusion: {WhyNotJudged(run)}.",
        };

    private static string WhyNotJudged(RunResults run)
    {
        if (run.Suites.Find(suite => suite.WasStopped)?.StoppedBecause is { } stop)
        {
            return stop;
        }

        return run.Count(Verdict.Error) > 0 ? "a case could not be completed" : "nothing could be judged";
    }
}
