using Trame.Conformance;
using Trame.Conformance.Reports;
using Trame.Faults;

namespace Trame.Cli.Output;

/// <summary>Prints what is wrong with a device, one cause at a time.</summary>
internal static class FindingPrinter
{
    public static void Print(IReadOnlyList<Finding> findings)
    {
        if (findings.Count > 0)
        {
            Terminal.Heading($"\n{Say(ConsolePhrases.Findings.With(findings.Count))}");
        }

        foreach (Finding finding in findings)
        {
            Print(finding);
        }
    }

    private static string Say(Phrase words) => words.ToString();

    private static void Print(Finding finding)
    {
        CaseResult example = finding.Example;
        Terminal.Line($"\n{Say(HeadingOf(finding))}", Tone.Bad);
        Terminal.Line($"    {Say(finding.Sentences)}");
        DialoguePrinter.Print(finding.Dialogue);
        Terminal.Facts(
            (Say(ConsolePhrases.Rule), example.FailedOnTheWay ? "" : example.Case.Title),
            (Say(ConsolePhrases.Step), example.Failure?.Source is { } line ? $"{line}: {line.Text}" : ""),
            (Say(ConsolePhrases.Failed), FailedCases(finding)),
            (Say(ConsolePhrases.NotJudged), finding.Blocked.Count == 0 ? "" : Say(ConsolePhrases.Behind.With(finding.Blocked.Count))),
            (Say(ConsolePhrases.Known), finding.IsKnown ? Say(ConsolePhrases.InProfile.With(example.KnownFailure)) : ""),
            (Say(ConsolePhrases.Rerun), finding.Rerun)
        );
    }

    private static Phrase HeadingOf(Finding finding)
    {
        Phrase clause = finding.Clause.Length == 0 ? ConsolePhrases.NoClause : ConsolePhrases.Clause.With(finding.Clause);
        Phrase titled = finding.ClauseTitle.Length == 0 ? clause : ConsolePhrases.Titled.With(clause, finding.ClauseTitle);
        return ConsolePhrases.FindingHeading.With(finding.Number, finding.Example.Case.Spec, titled);
    }

    private static string FailedCases(Finding finding)
    {
        string id = finding.Example.Case.Id;
        return finding.Cases.Count == 1 ? id : Say(ConsolePhrases.AndOthers.With(id, finding.Cases.Count - 1));
    }
}
