using System.Diagnostics;
using Trame.Commands;
using Trame.Conformance;
using Trame.Conformance.Reports;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Cli.Output;

/// <summary>Prints a run while it goes: its progress and, if asked, every case. What is wrong is told at its end, by cause.</summary>
internal sealed class RunPrinter(bool isVerbose, Translator words)
{
    private const int SecondsStep = 5;

    private static readonly TimeSpan LiveProgressInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan PlainProgressInterval = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestInSeconds = TimeSpan.FromSeconds(90);

    private readonly Stopwatch _sinceProgress = Stopwatch.StartNew();
    private TimeLeft? _timeLeft;
    private Effect _allow;
    private int _total;
    private int _done;
    private int _failures;
    private int _progressWidth;

    /// <summary>Without this, as for a listener, no progress is shown.</summary>
    /// <param name="cases">The cases of the run.</param>
    /// <param name="allowOnDevice">What it may do to a real device, or null where time is virtual.</param>
    public void Expect(IReadOnlyList<ConformanceCase> cases, Effect? allowOnDevice)
    {
        _total = cases.Count;
        _allow = allowOnDevice ?? Effect.Destructive;
        _timeLeft = allowOnDevice is null ? null : new TimeLeft(cases.Count(each => each.Effect <= _allow));
    }

    public void Print(CaseResult result)
    {
        _done++;
        _failures += result.Verdict == Verdict.Fail ? 1 : 0;
        if (result.Case.Effect <= _allow)
        {
            _timeLeft?.Count(result.Duration);
        }

        if (isVerbose)
        {
            ClearProgress();
            PrintCase(result);
        }

        ShowProgress();
    }

    public void ClearProgress()
    {
        Terminal.Erase(_progressWidth);
        _progressWidth = 0;
    }

    public void PrintJournal(string path)
    {
        ClearProgress();
        Terminal.Line(words.Of(ConsolePhrases.Journal.With(path)));
    }

    private void PrintCase(CaseResult result)
    {
        string heading = $"{words.Of(result.Verdict)} {result.Case.Id}";
        bool needsReason = result.Verdict is not (Verdict.Pass or Verdict.Fail);
        Terminal.Line(
            needsReason ? words.Of(ConsolePhrases.Titled.With(heading, words.ReasonOf(result))) : heading,
            Tones.Of(result.Verdict)
        );
        if (result is not { Verdict: Verdict.Fail, Fault: { } fault })
        {
            return;
        }

        Terminal.Facts(
            (words.Of(ConsolePhrases.Rule), words.TitleOf(result.Case)),
            (words.Of(ConsolePhrases.Step), fault.Place.Source is { } line ? words.Of(line) : ""),
            (words.Of(ConsolePhrases.Expected), fault.ExpectedInField is { } expected ? words.Of(expected) : ""),
            (words.Of(ConsolePhrases.Found), words.Of(fault.Found))
        );

        // What follows the failure is the settling of the line and the restoring of the device.
        DialoguePrinter.Print(result.Dialogue.SkipLast(result.LinesAfterEnd));
    }

    /// <summary>On a terminal, one line is written over and over. In a log, a new one comes now and then.</summary>
    private void ShowProgress()
    {
        bool isLive = !Console.IsErrorRedirected && !Console.IsOutputRedirected;
        TimeSpan interval = isLive ? LiveProgressInterval : PlainProgressInterval;
        if (_total == 0 || _sinceProgress.Elapsed < interval)
        {
            return;
        }

        _sinceProgress.Restart();
        string progress = words.Of(Progress());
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

    private Phrase Progress()
    {
        Phrase counts = ConsolePhrases.Progress.With(_done, Math.Max(_total, _done), _failures);
        if (_timeLeft?.Estimate is not { } left)
        {
            return counts;
        }

        return left > LongestInSeconds
            ? ConsolePhrases.MinutesLeft.With(counts, (int)Math.Round(left.TotalMinutes))
            : ConsolePhrases.SecondsLeft.With(counts, (int)Math.Ceiling(left.TotalSeconds / SecondsStep) * SecondsStep);
    }
}
