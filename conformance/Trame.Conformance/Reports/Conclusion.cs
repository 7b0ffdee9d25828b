using Trame.Conformance.Results;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>A run's outcome in a sentence, which never reads as more than was shown.</summary>
internal static class Conclusion
{
    private static readonly Phrase Passed = new("conclusion.passed", "Every case passed.");
    private static readonly Phrase Partial = new(
        "conclusion.partial",
        "No case failed, but not every case was judged: this is not full conformance."
    );
    private static readonly Phrase Failed = new("conclusion.failed", "Does not conform: at least one case failed.");
    private static readonly Phrase None = new("conclusion.none", "No conclusion: {0}.");
    private static readonly Phrase Unfinished = new("conclusion.unfinished", "a case could not be completed");
    private static readonly Phrase NothingJudged = new("conclusion.nothing_judged", "nothing could be judged");

    public static string Of(RunResults run) => Translator.English.Of(WordsOf(run));

    public static Phrase WordsOf(RunResults run) =>
        run.Outcome switch
        {
            Outcome.Passed => Passed,
            Outcome.Partial => Partial,
            Outcome.Failed => Failed,
            _ => None.With(WhyNotJudged(run)),
        };

    private static Phrase WhyNotJudged(RunResults run)
    {
        if (run.Suites.Find(suite => suite.WasStopped)?.StopReason is { } stop)
        {
            return stop.Found;
        }

        return run.Count(Verdict.Error) > 0 ? Unfinished : NothingJudged;
    }
}
