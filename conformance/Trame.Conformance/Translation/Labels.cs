using Trame.Conformance.Results;
using Trame.Faults;

namespace Trame.Conformance.Translation;

/// <summary>Verdicts and standings, as people read them.</summary>
internal static class Labels
{
    public static readonly Phrase Pass = new("label.pass", "pass");
    public static readonly Phrase Fail = new("label.fail", "fail");
    public static readonly Phrase Inconclusive = new("label.inconclusive", "inconclusive");
    public static readonly Phrase Skipped = new("label.skipped", "skipped");
    public static readonly Phrase Error = new("label.error", "error");
    public static readonly Phrase PartlyTested = new("label.partly_tested", "partly tested");
    public static readonly Phrase NotTested = new("label.not_tested", "not tested");
    public static readonly Phrase NotJudged = new("label.not_judged", "not judged");

    // English does not inflect these, and other languages do.
    private static readonly Phrase PassCount = new("count.pass", "{0} pass");
    private static readonly Phrase FailCount = new("count.fail", "{0} fail");
    private static readonly Phrase InconclusiveCount = new("count.inconclusive", "{0} inconclusive");
    private static readonly Phrase SkippedCount = new("count.skipped", "{0} skipped");
    private static readonly Phrase ErrorCount = new("count.error", "{0} error");

    public static Phrase CountOf(Verdict verdict, int count)
    {
        Phrase words = verdict switch
        {
            Verdict.Pass => PassCount,
            Verdict.Fail => FailCount,
            Verdict.Inconclusive => InconclusiveCount,
            Verdict.Skipped => SkippedCount,
            _ => ErrorCount,
        };
        return words.With(count);
    }

    public static Phrase Of(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => Pass,
            Verdict.Fail => Fail,
            Verdict.Inconclusive => Inconclusive,
            Verdict.Skipped => Skipped,
            _ => Error,
        };

    public static Phrase Of(Standing standing) =>
        standing switch
        {
            Standing.Pass => Pass,
            Standing.Fail => Fail,
            Standing.PartlyTested => PartlyTested,
            Standing.NotTested => NotTested,
            Standing.Error => Error,
            _ => NotJudged,
        };
}
