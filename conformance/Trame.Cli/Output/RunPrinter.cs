using System.Diagnostics;
using Trame.Conformance;
using Trame.Conformance.Formats;

namespace Trame.Cli.Output;

/// <summary>Prints a run while it goes: failures as they come, and progress meanwhile.</summary>
internal sealed class RunPrinter(bool isVerbose)
{
    /// <summary>One fault can fail hundreds of cases. Past this many, the reports have the details.</summary>
    private const int DetailedFailures = 20;
    private const int DialogueLines = 12;
    private const int LongestDialogueLine = 400;

    private static readonly TimeSpan LiveProgressInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan PlainProgressInterval = TimeSpan.FromSeconds(10);

    private readonly Stopwatch _sinceProgress = Stopwatch.StartNew();
    private int _done;
    private int _failures;
    private int _progressWidth;

    /// <summary>How many cases the run has, or 0 when that is not known.</summary>
    public int Total { get; set; }

    public void Print(CaseResult result)
    {
        _done++;
        if (result.Verdict == Verdict.Fail || isVerbose)
        {
            ClearProgress();
            string reason = result.Verdict is Verdict.Pass or Verdict.Fail ? "" : $": {result.Reason}";
            Terminal.Line($"{result.Verdict.Word()} {result.Case.Id}{reason}", Tones.Of(result.Verdict));
        }

        if (result.Failure is { } failure)
        {
            _failures++;
            if (_failures <= DetailedFailures)
            {
                PrintFailure(result, failure);
            }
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

    private static void PrintFailure(CaseResult result, Failure failure)
    {
        (string Name, string Value)[] facts =
        [
            ("case", result.Case.Title),
            ("clause", result.Clause),
            ("spec", failure.Source is { } line ? $"{line}: {line.Text}" : ""),
            ("expected", failure.Expected),
            ("found", failure.Actual),
            ("known", result.KnownFailure is { } known ? $"the profile lists this failure. {known}" : ""),
        ];
        IEnumerable<string[]> rows = facts.Where(fact => fact.Value.Length > 0).Select(fact => new[] { fact.Name, fact.Value });
        Terminal.Columns(rows, indent: "    ");

        // What follows the failure is the settling of the line and the restoring of the device.
        foreach (DialogueLine entry in result.Dialogue.SkipLast(result.LinesAfterEnd).TakeLast(DialogueLines))
        {
            Terminal.Line($"      {Shortened(entry.ToString())}".TrimEnd());
        }
    }

    private static string Shortened(string line) => line.Length > LongestDialogueLine ? line[..LongestDialogueLine] + "..." : line;

    /// <summary>On a terminal, one line is written over and over. In a log, a new one comes now and then.</summary>
    private void ShowProgress(CaseResult result)
    {
        bool isLive = !Console.IsErrorRedirected && !Console.IsOutputRedirected;
        TimeSpan interval = isLive ? LiveProgressInterval : PlainProgressInterval;
        if (Total == 0 || _sinceProgress.Elapsed < interval)
        {
            return;
        }

        _sinceProgress.Restart();
        string progress = $"{_done}/{Total} cases, {_failures} failed, at {result.Case.Spec} {result.Case.Clause}".TrimEnd();
        ClearProgress();
        if (isLive)
        {
            Terminal.Prompt(progress);
            _progressWidth = progress.Length;
        }
        else
        {
            Terminal.Error(progress);
        }
    }
}
