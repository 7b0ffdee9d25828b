namespace Trame.Conformance.Reports;

/// <summary>The verdicts of a group of cases, and the one word that never says more than they do.</summary>
internal sealed class Tally(IEnumerable<CaseResult> results)
{
    private readonly ILookup<Verdict, CaseResult> _byVerdict = results.ToLookup(result => result.Verdict);

    public int Total => _byVerdict.Sum(group => group.Count());

    public string Word =>
        this[Verdict.Fail] > 0 ? "fail"
        : this[Verdict.Error] > 0 ? "error"
        : this[Verdict.Pass] == 0 ? "not tested"
        : this[Verdict.Pass] < Total ? "partly tested"
        : "pass";

    /// <summary>The verdict whose colour it takes.</summary>
    public string Style =>
        Word switch
        {
            "not tested" => "skipped",
            "partly tested" => "inconclusive",
            var verdict => verdict,
        };

    public int this[Verdict verdict] => _byVerdict[verdict].Count();

    public static IEnumerable<(string Name, Tally Tally)> ByClause(IEnumerable<CaseResult> results) =>
        results
            .GroupBy(result => result.Clause)
            .OrderBy(clause => Wording.ClauseKey(clause.Key), StringComparer.Ordinal)
            .Select(clause => (clause.Key.Length > 0 ? clause.Key : "none", new Tally(clause)));
}
