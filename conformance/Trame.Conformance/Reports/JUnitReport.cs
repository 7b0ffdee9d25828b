using System.Globalization;
using System.Xml.Linq;
using Trame.Text;

namespace Trame.Conformance.Reports;

/// <summary>The report for build servers. JUnit has no "inconclusive", so such a case is skipped, and says so.</summary>
internal static class JUnitReport
{
    public static string Write(Report report)
    {
        var root = new XElement(
            "testsuites",
            new XAttribute("name", "trame conform"),
            Counts([.. report.Results]),
            report.Suites.Select(suite => Suite(report, suite))
        );
        MakeVisible(root);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";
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

    private static XElement Suite(Report report, SuiteReport suite)
    {
        List<string> leftChanged = [.. report.LeftChangedBy(suite)];
        (string Name, string Value)[] properties =
        [
            ("target", report.Target),
            ("tool_version", Report.ToolVersion),
            ("spec_hash", suite.Suite.Descriptor.SpecHash),
            ("conclusion", report.Conclusion),
            .. leftChanged.Select(change => ("left_changed", change)),
        ];
        return new(
            "testsuite",
            new XAttribute("name", suite.Suite.Descriptor.Name),
            Counts(suite.Results),
            new XAttribute("timestamp", report.Date.ToString("s", CultureInfo.InvariantCulture)),
            new XElement("properties", properties.Select(property => Property(property.Name, property.Value))),
            suite.Results.Select(result => Case(result, report.IsOfDevice)),
            Output("system-out", suite.Notes),
            Output("system-err", LeftChanged(leftChanged))
        );
    }

    private static XElement Property(string name, string value) =>
        new("property", new XAttribute("name", name), new XAttribute("value", value));

    private static List<string> LeftChanged(IEnumerable<string> changes) => [.. changes.Select(change => $"left changed: {change}")];

    private static XElement? Output(string name, IReadOnlyList<string> lines) =>
        lines.Count == 0 ? null : new(name, string.Join('\n', lines));

    private static XAttribute[] Counts(IReadOnlyList<CaseResult> results) =>
        [
            new("tests", results.Count),
            new("failures", results.Count(result => result.Verdict == Verdict.Fail)),
            new("errors", results.Count(result => result.Verdict == Verdict.Error)),
            new("skipped", results.Count(result => result.Verdict is Verdict.Skipped or Verdict.Inconclusive)),
            Time(results.Sum(result => result.Duration.TotalSeconds)),
        ];

    private static XAttribute Time(double seconds) => new("time", seconds.ToString("0.000", CultureInfo.InvariantCulture));

    private static XElement Case(CaseResult result, bool isOfDevice) =>
        new(
            "testcase",
            new XAttribute("classname", $"{result.Case.Spec} {result.Clause}".TrimEnd()),
            new XAttribute("name", result.Case.Id),
            Time(result.Duration.TotalSeconds),
            result.Verdict switch
            {
                Verdict.Pass => null,
                Verdict.Fail => new XElement(
                    "failure",
                    new XAttribute("message", result.Reason),
                    result.Failure?.Source is { } line ? $"{line}: {line.Text}\n" : "",
                    result.Transcript
                ),
                Verdict.Error => new XElement("error", new XAttribute("message", result.Reason), result.Transcript),
                _ => new XElement("skipped", new XAttribute("message", $"{result.Verdict.Word()}: {result.Reason}")),
            },
            Output("system-out", result.IsOfChangedCase ? result.Notes : []),
            Output("system-err", LeftChanged(isOfDevice ? result.LeftChanged : []))
        );
}
