using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance.Verdicts;

/// <summary>The one place where the kit's reasons and remarks become text. They must have passed the censor before.</summary>
internal static class Wording
{
    /// <summary>The sentence for a verdict's reason, still as data, so that it can stand inside another.</summary>
    public static Phrase SentenceOf(Verdict verdict, Fault reason) =>
        (verdict, reason.Place.Source) switch
        {
            (Verdict.Fail, _) => RuntimePhrases.Mismatch.With(ExpectedOf(reason), reason.Found),

            // Reports show a failure's line apart. A scenario's mistake has only its sentence to say where it is.
            (Verdict.Error, { } line) => Phrases.AtLine.With(line, reason.Found),
            (Verdict.Inconclusive, { } line) when reason.Code == Reasons.ReckonedWithNone => Phrases.AtLine.With(line, reason.Found),
            _ => reason.Found,
        };

    public static string Of(Verdict verdict, Fault reason) => Of(SentenceOf(verdict, reason));

    public static string Of(Fault remark) => Of(remark.Found);

    public static Failure FailureOf(Fault reason) =>
        new(reason.Place.Clause ?? "", reason.Place.Source, Of(ExpectedOf(reason)), Of(reason.Found));

    /// <summary>Leaves out the remarks that would read the same as an earlier one, whoever made them.</summary>
    public static IEnumerable<Fault> WithoutRepeats(IEnumerable<Fault> remarks) => remarks.DistinctBy(Of);

    private static Phrase ExpectedOf(Fault reason) => reason.ExpectedInField ?? Phrase.Verbatim("");

    private static string Of(Phrase words) => VisibleText.Of(words.ToString());
}
