using System.Globalization;
using System.Xml.Linq;
using Trame.Conformance.Findings;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Text;

namespace Trame.Conformance.Reports;

/// <summary>The report for build servers.</summary>
internal sealed class JUnitReport(RunResults run, ReportStyle style)
{
    private readonly List<Finding> _findings = Causes.Of(run);

    public string Write()
    {
        IEnumerable<XElement> suites = run.Suites.Select(Suite);
        var root = new XElement("testsuites", new XAttribute("name", "trame conform"), Counts([.. run.Results]), suites);
        MakeVisible(root);
        string body = root.ToString().ReplaceLineEndings("\n");
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{body}\n";
    }

    /// <summary>XML cannot hold most control characters, even escaped.</summary>
    private static void MakeVisible(XElement root)
    {
        foreach (XAttribute attribute in root.DescendantsAndSelf().Attributes())
        {
            attribute.Value = VisibleText.Of(attribute.Value);
        }

        foreach (XText text in root.DescendantNodes().OfType<XText>())
        {
            text.Value = string.Join('\n', text.Value.Split('\n').Select(VisibleText.Of));
        }
    }

    private XElement Suite(SuiteResults suite)
    {
        List<Finding> findings = _findings.FindAll(finding => finding.Suite == suite);
        List<string> leftChanged = [.. run.LeftChangedBy(suite)];
        var properties = new XElement(
            "properties",
            findings.Select(finding => Property(FormattableString.Invariant($"finding.{finding.Number}"), SentenceOf(finding))),
            Property("target", run.Target),
            Property("tool_version", RunResults.ToolVersion),
            Property("spec_hash", suite.Descriptor.SpecHash),
            Property("conclusion", Conclusion.Of(run)),
            leftChanged.Select(change => Property("left_changed", change))
        );
        return new XElement(
            "testsuite",
            new XAttribute("name", suite.Descriptor.Name),
            Counts(suite.Results),
            new XAttribute("timestamp", run.Date.ToString("s", CultureInfo.InvariantCulture)),
            properties,
            suite.Results.Select(Case),
            Output("system-out", [.. findings.Select(Described), .. suite.Notes]),
            LeftChanged(leftChanged)
        );
    }

    private static string SentenceOf(Finding finding)
    {
        string clause = $"Clause {finding.Clause} {finding.ClauseTitle}".TrimEnd();
        return finding.Clause.Length == 0 ? finding.Summary : $"{clause}: {finding.Summary}";
    }

    private static string Described(Finding finding) =>
        FormattableString.Invariant($"Finding {finding.Number}. {SentenceOf(finding)}\n{finding.Rerun}");

    private static XElement Property(string name, string value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", value));

    private static XElement? LeftChanged(IEnumerable<string> changes) =>
        Output("system-err", [.. changes.Select(change => $"left changed: {change}")]);

    private static XElement? Output(string name, IReadOnlyList<string> lines) =>
        lines.Count == 0 ? null : new XElement(name, string.Join('\n', lines));

    private bool IsTolerated(CaseResult result) =>
        style.ToleratesKnownFailures && result is { Verdict: Verdict.Fail, KnownFailure: not null };

    private XAttribute[] Counts(IReadOnlyList<CaseResult> results)
    {
        var tally = new Tally(results);
        int tolerated = results.Count(IsTolerated);
        return
        [
            new XAttribute("tests", tally.Total),
            new XAttribute("failures", tally[Verdict.Fail] - tolerated),
            new XAttribute("errors", tally[Verdict.Error]),
            new XAttribute("skipped", tally[Verdict.Skipped] + tally[Verdict.Inconclusive] + tolerated),
            Time(results.Sum(result => result.Duration.TotalSeconds)),
        ];
    }

    private static XAttribute Time(double seconds) => new("time", seconds.ToString("0.000", CultureInfo.InvariantCulture));

    /// <summary>A build server follows a test by its class and name, so the class has the case's clause, whichever was broken.</summary>
    private XElement Case(CaseResult result) =>
        new(
            "testcase",
            new XAttribute("classname", $"{result.Case.Spec} {result.Case.Clause}".TrimEnd()),
            new XAttribute("name", result.Case.Id),
            Time(result.Duration.TotalSeconds),
            VerdictOf(result),
            Output("system-out", result.IsOfChangedCase ? result.Notes : []),
            LeftChanged(run.IsLive ? result.LeftChanged : [])
        );

    private XElement? VerdictOf(CaseResult result) =>
        result.Verdict switch
        {
            Verdict.Pass => null,
            Verdict.Fail when IsTolerated(result) => Skipped($"known failure: {result.Reason}"),
            Verdict.Fail => new XElement("failure", new XAttribute("message", result.Reason), DetailsOf(result)),
            Verdict.Error => new XElement("error", new XAttribute("message", result.Reason), result.Transcript),

            // JUnit has no "inconclusive", so such a case is skipped, and says so.
            _ => Skipped($"{result.Verdict.Word()}: {result.Reason}"),
        };

    private static XElement Skipped(string message) => new("skipped", new XAttribute("message", message));

    private string DetailsOf(CaseResult failure)
    {
        Finding finding = _findings.First(finding => finding.Cases.Any(result => result.Case == failure.Case));
        string step = failure.Failure?.Source is { } line ? $"{line}: {line.Text}\n" : "";
        string dialogue = style.IsVerbose || finding.Example.Case == failure.Case ? failure.Transcript : "";
        return $"{Described(finding)}\n{step}{dialogue}";
    }
}
