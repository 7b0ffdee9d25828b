using Trame.Conformance.Results;
using Trame.Conformance.Verdicts;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance;

/// <summary>One thing that is wrong with a device, with the cases that show it. Every failed case is in one finding.</summary>
public sealed class Finding
{
    private const int MostLines = 12;
    private const int LongestQuestion = 80;

    internal Finding(int number, SuiteResults suite, IReadOnlyList<CaseResult> cases)
    {
        Number = number;
        Suite = suite;
        Cases = cases;
        Example = ClearestOf(cases);
        HashSet<ConformanceCase> failed = [.. cases.Select(result => result.Case)];
        Blocked = [.. suite.Results.Where(result => result.BlockedBy is { } witness && failed.Contains(witness))];
    }

    /// <summary>Its place among the findings of its run, from 1.</summary>
    public int Number { get; }

    /// <summary>The clause that is broken, or empty.</summary>
    public string Clause => Example.Clause;

    /// <summary>The title that the spec gives that clause, or empty.</summary>
    public string ClauseTitle => VisibleText.Of(Suite.Descriptor.ClauseTitles.GetValueOrDefault(Clause, ""));

    /// <summary>What is wrong, in plain sentences.</summary>
    public string Summary => VisibleText.Of(Sentences.ToString());

    /// <summary>The cases that failed on it, in the order in which they ran.</summary>
    public IReadOnlyList<CaseResult> Cases { get; }

    /// <summary>The cases that it kept from being judged.</summary>
    public IReadOnlyList<CaseResult> Blocked { get; }

    /// <summary>The failed case that shows it best.</summary>
    public CaseResult Example { get; }

    /// <summary>The last lines of that case's dialogue, up to its failure.</summary>
    public IReadOnlyList<DialogueLine> Dialogue => [.. LinesToFailure(Example).TakeLast(MostLines)];

    /// <summary>The command line that runs that case again. Secrets in it are masked.</summary>
    public string Rerun => Suite.Invocation.CommandFor(Example.Case);

    internal SuiteResults Suite { get; }

    /// <summary>Whether the device's profile lists all its cases as known failures.</summary>
    internal bool IsKnown => Cases.All(result => result.KnownFailure is not null);

    /// <summary><see cref="Summary"/> as data: the diagnosis if there is one, then what was expected and found.</summary>
    internal Phrase Sentences =>
        Example.Diagnosis is { } diagnosis ? FindingPhrases.TwoSentences.With(diagnosis.Found, Mismatch) : Mismatch;

    private Phrase Mismatch
    {
        get
        {
            // What was sent after the last reply, such as a closing acknowledgement, is not what the device got wrong.
            IEnumerable<DialogueLine> backwards = LinesToFailure(Example).Reverse();
            IEnumerable<DialogueLine> beforeReply = backwards.SkipWhile(line => line.Direction is Direction.Sent or Direction.Input);
            string? question = beforeReply.FirstOrDefault(line => line.Direction == Direction.Sent)?.Text;
            Phrase template = question?.Length <= LongestQuestion ? FindingPhrases.MismatchAfter : FindingPhrases.Mismatch;
            return template.With(Example.Fault?.ExpectedInField, Example.Fault?.Found, question);
        }
    }

    /// <summary>Its number, its clause and its summary.</summary>
    public override string ToString() => FormattableString.Invariant($"{Number}. {Clause} {Summary}");

    private static IEnumerable<DialogueLine> LinesToFailure(CaseResult result) => result.Dialogue.SkipLast(result.LinesAfterEnd);

    /// <summary>The commonest clause and diagnosis are shown: one wrong checksum in a few dozen fits some diagnosis by chance.</summary>
    private static CaseResult ClearestOf(IReadOnlyList<CaseResult> cases)
    {
        IEnumerable<CaseResult> ofMainClause = cases.GroupBy(result => result.Clause).OrderByDescending(same => same.Count()).First();
        IEnumerable<IGrouping<Fault?, CaseResult>> byDiagnosis = ofMainClause.GroupBy(result => result.Diagnosis);
        IGrouping<Fault?, CaseResult> commonest = byDiagnosis.OrderByDescending(same => (same.Count(), same.Key is not null)).First();
        return commonest.OrderBy(result => (result.FailedOnTheWay, result.Case.Effect, LengthOf(result))).First();
    }

    /// <summary>A case without a dialogue shows nothing, however short that is.</summary>
    private static int LengthOf(CaseResult result) =>
        result.Dialogue.Count == 0 ? int.MaxValue : LinesToFailure(result).Sum(line => line.Text.Length);
}
