using System.Globalization;
using System.Xml.Linq;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Text;

namespace Trame.Conformance.Reports;

/// <summary>The report for build servers.</summary>
internal static class JUnitReport
{
    public static string Write(RunResults run)
    {
        IEnumerable<XElement> suites = run.Suites.Select(suite => Suite(run, suite));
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

    private static XElement Suite(RunResults run, SuiteResults suite)
    {
        List<string> leftChanged = [.. run.LeftChangedBy(suite)];
        var properties = new XElement(
            "properties",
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
            suite.Results.Select(result => Case(result, run.IsLive)),
            Output("system-out", suite.Notes),
            LeftChanged(leftChanged)
        );
    }

    private static XElement Property(string name, string value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", value));

    private static XElement? LeftChanged(IEnumerable<string> changes) =>
        Output("system-err", [.. changes.Select(change => $"left changed: {change}")]);

    private static XElement? Output(string name, IReadOnlyList<string> lines) =>
        lines.Count == 0 ? null : new XElement(name, string.Join('\n', lines));

    private static XAttribute[] Counts(IReadOnlyList<CaseResult> results)
    {
        var tally = new Tally(results);
        return
        [
            new XAttribute("tests", tally.Total),
            new XAttribute("failures", tally[Verdict.Fail]),
            new XAttribute("errors", tally[Verdict.Error]),
            new XAttribute("skipped", tally[Verdict.Skipped] + tally[Verdict.Inconclusive]),
            Time(results.Sum(result => result.Duration.TotalSeconds)),
        ];
    }

    private static XAttribute Time(double seconds) => new("time", seconds.ToString("0.000", CultureInfo.InvariantCulture));

    private static XElement Case(CaseResult result, bool isLive) =>
        new(
            "testcase",
            new XAttribute("classname", $"{result.Case.Spec} {result.Clause}".TrimEnd()),
            new XAttribute("name", result.Case.Id),
            Time(result.Duration.TotalSeconds),
            VerdictOf(result),
            Output("system-out", result.IsOfChangedCase ? result.Notes : []),
            LeftChanged(isLive ? result.LeftChanged : [])
        );

    private static XElement? VerdictOf(CaseResult result)
    {
        string step = result.Failure?.Source is { } line ? $"{line}: {line.Text}\n" : "";
        return result.Verdict switch
        {
            Verdict.Pass => null,
            Verdict.Fail => new XElement("failure", new XAttribute("message", result.Reason), step, result.Transcript),
            Verdict.Error => new XElement("error", new XAttribute("message", result.Reason), result.Transcript),

            // JUnit has no "inconclusive", so such a case is skipped, and says so.
            _ => new XElement("skipped", new XAttribute("message", $"{result.Verdict.Word()}: {result.Reason}")),
        };
    }
}
