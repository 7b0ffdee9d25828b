using Trame.Conformance.Results;

namespace Trame.Conformance.Findings;

/// <summary>The verdicts of a suite by clause. No clause that has a case drops out, whatever kept that case from its subject.</summary>
internal static class ClauseTable
{
    /// <summary>The parts of a clause are padded to this many digits, so that 3.4.9 sorts before 3.4.10.</summary>
    private const int WidestPart = 4;

    /// <summary>In the order of a table of contents. The cases without a clause come last, under an empty one.</summary>
    public static List<ClauseRow> Of(SuiteResults suite)
    {
        IEnumerable<IGrouping<string, CaseResult>> clauses = suite.Results.SelectMany(Entries).GroupBy(result => result.Clause);
        IEnumerable<ClauseRow> rows = clauses.Select(clause => new ClauseRow(clause.Key, new Tally(clause)));
        return [.. rows.OrderBy(row => SortKey(row.Clause), StringComparer.Ordinal)];
    }

    /// <summary>The clauses that some cases are about, in the same order.</summary>
    public static IEnumerable<string> CitedBy(IEnumerable<CaseResult> results) =>
        results.Select(result => result.Case.Clause).Where(clause => clause.Length > 0).Distinct().OrderBy(SortKey, StringComparer.Ordinal);

    /// <summary>A case that failed on its way counts twice: against the clause that it broke, and as not judged under its own.</summary>
    private static IEnumerable<CaseResult> Entries(CaseResult result) =>
        result.FailedOnTheWay && result.Case.Clause.Length > 0
            ? [result, result with { Verdict = Verdict.Inconclusive, BlockedBy = result.Case }]
            : [result];

    private static string SortKey(string clause)
    {
        const string AfterAll = "~";
        IEnumerable<string> parts = clause.Split('.').Select(part => part.PadLeft(WidestPart, '0'));
        return clause.Length == 0 ? AfterAll : string.Join('.', parts);
    }
}
