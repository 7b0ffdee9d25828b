using Trame.Conformance;
using Trame.Conformance.Findings;
using Trame.Conformance.Formats;
using Trame.Conformance.Reports;
using Trame.Conformance.Results;

namespace Trame.Cli.Output;

/// <summary>Prints the end of a run: the verdicts by clause, what was not judged or left changed, and the conclusion.</summary>
internal static class RunSummary
{
    private const int ReasonsShown = 8;

    public static void Print(RunResults run)
    {
        foreach (SuiteResults suite in run.Suites)
        {
            Terminal.Heading($"\n{suite.Descriptor.Name}: {suite.Descriptor.Title}");
            PrintClauses(suite);
            PrintUnjudged(suite);
        }

        PrintList("Left changed on the device", [.. run.LeftChanged]);
        PrintList("Old values are in", [.. run.Journals]);
        PrintList("Known failures that now pass; take them out of the profile", [.. run.NoLongerFailing.Select(result => result.Case.Id)]);
        Terminal.Line($"\n{run.Target}: {Counts(new Tally(run.Results))}", Tone.Plain);
        Terminal.Line(Conclusion.Of(run), Tones.Of(run.Outcome));
    }

    private static void PrintClauses(SuiteResults suite)
    {
        List<ClauseRow> clauses = ClauseTable.Of(suite);
        List<string> rows = Terminal.Aligned([.. clauses.Select(each => Cells(each.Clause, each.Tally))], indent: "  ");
        for (int index = 0; index < rows.Count; index++)
        {
            Terminal.Line(rows[index], Tones.Of(clauses[index].Tally.NearestVerdict));
        }
    }

    private static string[] Cells(string clause, Tally tally) =>
        [clause.Length == 0 ? "no clause" : $"clause {clause}", tally.Standing.Label(), Counts(tally)];

    private static void PrintUnjudged(SuiteResults suite)
    {
        IEnumerable<UnjudgedCases> largestFirst = UnjudgedCases.In(suite.Results).OrderByDescending(group => group.Cases.Count);

        // Errors and doubts come before what was merely skipped.
        List<UnjudgedCases> groups = [.. largestFirst.OrderBy(group => group.Verdict == Verdict.Skipped)];
        foreach (UnjudgedCases group in groups.Take(ReasonsShown))
        {
            Terminal.Line($"  {group.Verdict.Word()}, {IdOrCount(group.Cases)}: {group.Reason}");
        }

        foreach (string note in suite.Notes)
        {
            Terminal.Line($"  {note}");
        }

        List<CaseResult> changed = [.. suite.Results.Where(result => result.IsOfChangedCase)];
        if (changed.Count > 0)
        {
            Terminal.Line($"  {IdOrCount(changed)}: {changed[0].Notes[0]}");
        }

        int unlisted = groups.Skip(ReasonsShown).Sum(group => group.Cases.Count);
        if (unlisted > 0)
        {
            Terminal.Line($"  and {unlisted} more cases that were not judged: see --verbose or a report");
        }
    }

    private static string IdOrCount(IReadOnlyList<CaseResult> results) => results is [var only] ? only.Case.Id : $"{results.Count} cases";

    private static string Counts(Tally tally)
    {
        IEnumerable<Verdict> given = Enum.GetValues<Verdict>().Where(verdict => tally[verdict] > 0);
        return string.Join(", ", given.Select(verdict => $"{tally[verdict]} {verdict.Word()}"));
    }

    private static void PrintList(string title, List<string> items)
    {
        if (items.Count > 0)
        {
            Terminal.Heading($"\n{title}");
            items.ForEach(item => Terminal.Line($"  {item}"));
        }
    }
}
