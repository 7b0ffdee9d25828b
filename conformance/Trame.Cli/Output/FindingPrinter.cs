using Trame.Conformance;
using Trame.Conformance.Reports;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Cli.Output;

/// <summary>Prints what is wrong with a device, one cause at a time.</summary>
internal sealed class FindingPrinter(Translator words)
{
    public void Print(IReadOnlyList<Finding> findings)
    {
        if (findings.Count > 0)
        {
            Terminal.Heading($"\n{words.Of(ConsolePhrases.Findings.With(findings.Count))}");
        }

        foreach (Finding finding in findings)
        {
            Print(finding);
        }
    }

    private void Print(Finding finding)
    {
        CaseResult example = finding.Example;
        Terminal.Line($"\n{words.Of(HeadingOf(finding))}", Tone.Bad);
        Terminal.Line($"    {words.Of(finding.Sentences)}");
        DialoguePrinter.Print(finding.Dialogue);
        Terminal.Facts(
            (words.Of(ConsolePhrases.Rule), example.FailedOnTheWay ? "" : words.TitleOf(example.Case)),
            (words.Of(ConsolePhrases.Step), example.Failure?.Source is { } line ? words.Of(line) : ""),
            (words.Of(ConsolePhrases.Failed), FailedCases(finding)),
            (
                words.Of(ConsolePhrases.NotJudged),
                finding.Blocked.Count == 0 ? "" : words.Of(ConsolePhrases.Behind.With(finding.Blocked.Count))
            ),
            (words.Of(ConsolePhrases.Known), finding.IsKnown ? words.Of(ConsolePhrases.InProfile.With(example.KnownFailure)) : ""),
            (words.Of(ConsolePhrases.Rerun), finding.Rerun)
        );
    }

    private Phrase HeadingOf(Finding finding)
    {
        Phrase clause = finding.Clause.Length == 0 ? ConsolePhrases.NoClause : ConsolePhrases.Clause.With(finding.Clause);
        string title = words.TitleOf(finding.Suite, finding.Clause);
        Phrase titled = title.Length == 0 ? clause : ConsolePhrases.Titled.With(clause, title);
        return ConsolePhrases.FindingHeading.With(finding.Number, finding.Example.Case.Spec, titled);
    }

    private string FailedCases(Finding finding)
    {
        string id = finding.Example.Case.Id;
        return finding.Cases.Count == 1 ? id : words.Of(ConsolePhrases.AndOthers.With(id, finding.Cases.Count - 1));
    }
}
