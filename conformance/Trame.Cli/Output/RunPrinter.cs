using System.Diagnostics;
using Trame.Conformance;
using Trame.Conformance.Reports;

namespace Trame.Cli.Output;

/// <summary>Prints a run: failures as they come, progress meanwhile, and at the end the verdicts by clause.</summary>
internal sealed class RunPrinter(bool isVerbose)
{
    /// <summary>One fault can fail hundreds of cases. Past this many, the reports have the details.</summary>
    private const int DetailedFailures = 20;
    private const int DialogueLines = 12;
    private const int ReasonsShown = 8;

    private static readonly TimeSpan PlainProgressInterval = TimeSpan.FromSeconds(10);

    private readonly Stopwatch _sinceProgress = Stopwatch.StartNew();
    private int _done;
    private int _failures;
    private int _progressWidth;

    public int Total { get; set; }

    public void Print(CaseResult result)
    {
        _done++;
        if (result.Verdict == Verdict.Fail || isVerbose)
        {
            ClearProgress();
            Terminal.Line(
                $"{result.Verdict.Word()} {result.Case.Id}{(result.Verdict is Verdict.Pass or Verdict.Fail ? "" : $": {result.Reason}")}",
                ToneOf(result.Verdict.Word())
            );
        }

        if (result.Failure is { } failure && ++_failures <= DetailedFailures)
        {
            PrintFailure(result, failure);
        }

        ShowProgress(result);
    }

    public void ClearProgress()
    {
        Terminal.Erase(_progressWidth);
        _progressWidth = 0;
    }

    public void PrintJournal(string path)
    {
        ClearProgress();
        Terminal.Line($"Old values are kept in {path} until they are put back.");
    }

    public void Summarize(Report report)
    {
        ClearProgress();
        report.Suites.ToList().ForEach(Summarize);
        List("Left changed on the device", report.LeftChanged);
        List("Old values are in", [.. report.Suites.Select(suite => suite.Journal).OfType<string>()]);
        List("Known failures that now pass; take them out of the profile", [.. report.NoLongerFailing.Select(result => result.Case.Id)]);
        string counts = string.Join(
            ", ",
            Enum.GetValues<Verdict>()
                .Where(verdict => report.Count(verdict) > 0)
                .Select(verdict => $"{report.Count(verdict)} {verdict.Word()}")
        );
        Terminal.Line($"\n{report.Target}: {counts}", Tone.Plain);
        Terminal.Line(
            report.Conclusion,
            report.Outcome switch
            {
                Outcome.Passed => Tone.Good,
                Outcome.Partial => Tone.Doubtful,
                _ => Tone.Bad,
            }
        );
    }

    private static void Summarize(SuiteReport suite)
    {
        Terminal.Heading($"\n{suite.Suite.Protocol.Descriptor.Name}: {suite.Suite.Protocol.Descriptor.Title}");
        List<(string Name, Tally Tally)> clauses = [.. Tally.ByClause(suite.Results)];
        List<string> rows = Terminal.Aligned(
            [
                .. clauses.Select(clause =>
                    new[] { clause.Name == "none" ? "no clause" : $"clause {clause.Name}", clause.Tally.Word, Counts(clause.Tally) }
                ),
            ],
            "  "
        );
        rows.Zip(clauses).ToList().ForEach(row => Terminal.Line(row.First, ToneOf(row.Second.Tally.Style)));

        List<IGrouping<(Verdict Verdict, string Reason), CaseResult>> reasons =
        [
            .. suite
                .Results.Where(result => result.Verdict is not (Verdict.Pass or Verdict.Fail))
                .GroupBy(result => (result.Verdict, result.Reason))
                .OrderBy(same => same.Key.Verdict == Verdict.Skipped)
                .ThenByDescending(same => same.Count()),
        ];
        foreach (IGrouping<(Verdict Verdict, string Reason), CaseResult> same in reasons.Take(ReasonsShown))
        {
            Terminal.Line(
                $"  {same.Key.Verdict.Word()}, {(same.Count() == 1 ? same.First().Case.Id : $"{same.Count()} cases")}: {same.Key.Reason}"
            );
        }

        suite.Notes.ToList().ForEach(note => Terminal.Line($"  {note}"));
        if (suite.Results.Where(result => result.IsOfChangedCase).ToList() is [var changed, ..] all)
        {
            Terminal.Line($"  {(all.Count == 1 ? changed.Case.Id : $"{all.Count} cases")}: {changed.Notes[0]}");
        }

        if (reasons.Count > ReasonsShown)
        {
            Terminal.Line(
                $"  and {reasons.Skip(ReasonsShown).Sum(same => same.Count())} more cases that were not judged: see --verbose or a report"
            );
        }
    }

    private static string Counts(Tally tally) =>
        string.Join(
            ", ",
            Enum.GetValues<Verdict>().Where(verdict => tally[verdict] > 0).Select(verdict => $"{tally[verdict]} {verdict.Word()}")
        );

    private static Tone ToneOf(string verdict) =>
        verdict switch
        {
            "pass" => Tone.Good,
            "fail" or "error" => Tone.Bad,
            "inconclusive" => Tone.Doubtful,
            _ => Tone.Plain,
        };

    private static void List(string title, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            Terminal.Heading($"\n{title}");
            items.ToList().ForEach(item => Terminal.Line($"  {item}"));
        }
    }

    private static void PrintFailure(CaseResult result, Failure failure)
    {
        string[][] facts =
        [
            ["case", result.Case.Title],
            ["clause", result.Clause],
            ["spec", failure.Source is { } line ? $"{line}: {line.Text}" : ""],
            ["expected", failure.Expected],
            ["found", failure.Actual],
            ["known", result.KnownFailure is { } known ? $"the profile lists this failure. {known}" : ""],
        ];
        Terminal.Columns(facts.Where(fact => fact[1].Length > 0), indent: "    ");

        // What follows the failure is the settling of the line and the restoring of the device.
        int end = Math.Min(result.Dialogue.Count, result.LinesBeforeEnd ?? int.MaxValue);
        Terminal.Columns(
            result
                .Dialogue.Take(end)
                .Skip(end - DialogueLines)
                .Select(entry => new[] { entry.ToString() is { Length: > 400 } text ? text[..400] + "..." : entry.ToString() }),
            indent: "      "
        );
    }

    private void ShowProgress(CaseResult result)
    {
        bool isLive = !Console.IsErrorRedirected && !Console.IsOutputRedirected;
        if (Total == 0 || _sinceProgress.Elapsed < (isLive ? TimeSpan.FromMilliseconds(100) : PlainProgressInterval))
        {
            return;
        }

        _sinceProgress.Restart();
        string progress = $"{_done}/{Total} cases, {_failures} failed, at {result.Case.Spec} {result.Case.Clause}".TrimEnd();
        ClearProgress();
        Action<string> print = isLive ? Terminal.Prompt : Terminal.Error;
        print(progress);
        _progressWidth = isLive ? progress.Length : 0;
    }
}
