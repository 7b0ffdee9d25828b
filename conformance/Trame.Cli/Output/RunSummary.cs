using Trame.Conformance;
using Trame.Conformance.Findings;
using Trame.Conformance.Formats;
using Trame.Conformance.Reports;
using Trame.Conformance.Results;
using Trame.Faults;

namespace Trame.Cli.Output;

/// <summary>Prints the end of a run: its findings, the verdicts by clause, what was not judged or left changed, and the conclusion.</summary>
internal static class RunSummary
{
    private const int ReasonsShown = 8;

    public static void Print(Report report)
    {
        RunResults run = report.Run;
        FindingPrinter.Print(report.Findings);
        foreach (SuiteResults suite in run.Suites)
        {
            Terminal.Heading($"\n{suite.Descriptor.Name}: {suite.Descriptor.Title}");
            PrintClauses(suite);
            PrintUnjudged(suite);
        }

        PrintList(ConsolePhrases.LeftChanged, [.. run.LeftChanged]);
        PrintList(ConsolePhrases.Journals, [.. run.Journals]);
        PrintList(ConsolePhrases.NowPassing, [.. run.NoLongerFailing.Select(result => result.Case.Id)]);
        Terminal.Line($"\n{run.Target}: {Counts(new Tally(run.Results))}", Tone.Plain);
        Terminal.Line(Conclusion.Of(run), Tones.Of(run.Outcome));
    }

    private static void PrintClauses(SuiteResults suite)
    {
        List<ClauseRow> clauses = ClauseTable.Of(suite);
        List<string> rows = Terminal.Aligned([.. clauses.Select(each => Cells(each))], indent: "  ");
        for (int index = 0; index < rows.Count; index++)
        {
            Terminal.Line(rows[index], Tones.Of(clauses[index].Tally.NearestVerdict));
        }
    }

    private static string[] Cells(ClauseRow row)
    {
        Phrase clause = row.Clause.Length == 0 ? ConsolePhrases.NoClause : ConsolePhrases.Clause.With(row.Clause);
        return [Say(clause), row.Tally.Standing.Label(), Counts(row.Tally), row.Title];
    }

    private static string Say(Phrase words) => words.ToString();

    private static void PrintUnjudged(SuiteResults suite)
    {
        IEnumerable<UnjudgedCases> largestFirst = UnjudgedCases.In(suite.Results).OrderByDescending(group => group.Cases.Count);

        // Errors and doubts come before what was merely skipped.
        List<UnjudgedCases> groups = [.. largestFirst.OrderBy(group => group.Verdict == Verdict.Skipped)];
        foreach (UnjudgedCases group in groups.Take(ReasonsShown))
        {
            Terminal.Line("  " + Say(ConsolePhrases.Unjudged.With(group.Verdict.Word(), IdOrCount(group.Cases), group.Reason)));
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
            Terminal.Line($"  {Say(ConsolePhrases.MoreUnjudged.With(unlisted))}");
        }
    }

    private static string IdOrCount(IReadOnlyList<CaseResult> results) =>
        results is [var only] ? only.Case.Id : Say(ConsolePhrases.Cases.With(results.Count));

    private static string Counts(Tally tally)
    {
        IEnumerable<Verdict> given = Enum.GetValues<Verdict>().Where(verdict => tally[verdict] > 0);
        return string.Join(", ", given.Select(verdict => $"{tally[verdict]} {verdict.Word()}"));
    }

    private static void PrintList(Phrase title, List<string> items)
    {
        if (items.Count > 0)
        {
            Terminal.Heading($"\n{Say(title)}");
            items.ForEach(item => Terminal.Line($"  {item}"));
        }
    }
}
