using Trame.Conformance;
using Trame.Conformance.Findings;
using Trame.Conformance.Reports;
using Trame.Conformance.Results;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Cli.Output;

/// <summary>Prints the end of a run: its findings, the verdicts by clause, what was not judged or left changed, and the conclusion.</summary>
internal sealed class RunSummary(Translator words)
{
    private const int ReasonsShown = 8;

    public void Print(Report report)
    {
        RunResults run = report.Run;
        new FindingPrinter(words).Print(report.Findings);
        foreach (SuiteResults suite in run.Suites)
        {
            Terminal.Heading("\n" + Titled(suite.Descriptor.Name, words.OfSpec(suite.Descriptor.Title)));
            PrintClauses(suite);
            PrintUnjudged(suite);
        }

        PrintList(ConsolePhrases.LeftChanged, [.. run.Changes.Select(words.Of)]);
        PrintList(ConsolePhrases.Journals, [.. run.Journals]);
        PrintList(ConsolePhrases.NowPassing, [.. run.NoLongerFailing.Select(result => result.Case.Id)]);
        Terminal.Line("\n" + Titled(words.Of(run.TargetName), Counts(new Tally(run.Results))), Tone.Plain);
        Terminal.Line(words.Of(Conclusion.WordsOf(run)), Tones.Of(run.Outcome));
    }

    private void PrintClauses(SuiteResults suite)
    {
        List<ClauseRow> clauses = ClauseTable.Of(suite);
        List<string> rows = Terminal.Aligned([.. clauses.Select(each => Cells(suite, each))], indent: "  ");
        for (int index = 0; index < rows.Count; index++)
        {
            Terminal.Line(rows[index], Tones.Of(clauses[index].Tally.NearestVerdict));
        }
    }

    private string[] Cells(SuiteResults suite, ClauseRow row)
    {
        Phrase clause = row.Clause.Length == 0 ? ConsolePhrases.NoClause : ConsolePhrases.Clause.With(row.Clause);
        return [words.Of(clause), words.Of(row.Tally.Standing), Counts(row.Tally), words.TitleOf(suite, row.Clause)];
    }

    private void PrintUnjudged(SuiteResults suite)
    {
        IEnumerable<UnjudgedCases> largestFirst = UnjudgedCases.In(suite.Results).OrderByDescending(group => group.Cases.Count);

        // Errors and doubts come before what was merely skipped.
        List<UnjudgedCases> groups = [.. largestFirst.OrderBy(group => group.Verdict == Verdict.Skipped)];
        foreach (UnjudgedCases group in groups.Take(ReasonsShown))
        {
            string reason = words.ReasonOf(group.Cases[0]);
            Terminal.Line("  " + words.Of(ConsolePhrases.Unjudged.With(Labels.Of(group.Verdict), IdOrCount(group.Cases), reason)));
        }

        foreach (string note in suite.Remarks.Select(words.Of))
        {
            Terminal.Line($"  {note}");
        }

        List<CaseResult> changed = [.. suite.Results.Where(result => result.IsOfChangedCase)];
        if (changed.Count > 0)
        {
            Terminal.Line("  " + Titled(IdOrCount(changed), words.Of(changed[0].Remarks[0])));
        }

        int unlisted = groups.Skip(ReasonsShown).Sum(group => group.Cases.Count);
        if (unlisted > 0)
        {
            Terminal.Line($"  {words.Of(ConsolePhrases.MoreUnjudged.With(unlisted))}");
        }
    }

    private string Titled(string title, string text) => words.Of(ConsolePhrases.Titled.With(title, text));

    private string IdOrCount(IReadOnlyList<CaseResult> results) =>
        results is [var only] ? only.Case.Id : words.Of(ConsolePhrases.Cases.With(results.Count));

    private string Counts(Tally tally)
    {
        IEnumerable<Verdict> given = Enum.GetValues<Verdict>().Where(verdict => tally[verdict] > 0);
        return string.Join(", ", given.Select(verdict => words.Of(Labels.CountOf(verdict, tally[verdict]))));
    }

    private void PrintList(Phrase title, List<string> items)
    {
        if (items.Count > 0)
        {
            Terminal.Heading($"\n{words.Of(title)}");
            items.ForEach(item => Terminal.Line($"  {item}"));
        }
    }
}
