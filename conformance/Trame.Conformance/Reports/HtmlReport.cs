using System.Globalization;
using Trame.Descriptors;
using static Trame.Conformance.Reports.Html;

namespace Trame.Conformance.Reports;

/// <summary>The report for people: one page with no script and no other file. What a customer needs comes first, and the dialogues last.</summary>
internal sealed class HtmlReport(Report report)
{
    private static readonly Verdict[] Verdicts = Enum.GetValues<Verdict>();

    private readonly Dictionary<CaseResult, int> _anchors = report
        .Results.Select((result, index) => (result, index))
        .ToDictionary(pair => pair.result, pair => pair.index);

    public string Write()
    {
        string device = report.Profile is { } profile ? $"{profile.Vendor} {profile.Model}".Trim() : "";
        string subject = device.Length > 0 ? device : string.Join(", ", report.Suites.Select(suite => suite.Suite.Descriptor.Title));
        return Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Conformance report: {subject}</title>
            <style>{new Html(Styles())}</style>
            </head>
            <body>
            <header><p class="kind">Conformance report</p><h1>{subject}</h1></header>
            <section class="outcome {report.Outcome.Word()}"><strong>{report.Conclusion}</strong>
            <p>{Verdicts.Select(verdict => Of($"<span><b>{report.Count(verdict)}</b> {verdict.Word()}</span>"))}</p>
            {(report.IsOfDevice ? Empty : Of($"<p>No device was tested in this run.</p>"))}</section>
            <table class="facts">{Facts().Where(fact => fact.Value.Length > 0).Select(fact =>
                Of($"<tr><th>{fact.Name}</th><td>{fact.Value}</td></tr>")
            )}</table>
            {List("Left changed on the device", report.LeftChanged)}
            {List("Old values are in", [.. report.Suites.Select(suite => suite.Journal).OfType<string>()])}
            {List("Notes", [.. report.Suites.SelectMany(suite => suite.Notes)])}
            {List("Known failures that now pass", [.. report.NoLongerFailing.Select(result => result.Case.Id)])}
            {Failures()}
            {report.Suites.Select(Suite)}
            <h2 class="appendix">Cases and dialogues</h2>
            <p class="hint">Open a case to see its dialogue; it prints as it is shown. Times are from the start of the case, and passwords are replaced by placeholders.</p>
            {report.Results.Where(result => result.Verdict != Verdict.Skipped).Select(Case)}
            </body>
            </html>

            """
        ).Markup;
    }

    private static string Styles()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css") ?? Stream.Null);
        return reader.ReadToEnd();
    }

    private static Html List(string title, IReadOnlyList<string> items) =>
        items.Count == 0 ? Empty : Of($"<h2>{title}</h2><ul>{items.Select(item => Of($"<li>{item}</li>"))}</ul>");

    private static Html Badge(Verdict verdict) => Of($"<span class=\"badge {verdict.Word()}\">{verdict.Word()}</span>");

    private static Html Dialogue(CaseResult result) =>
        result.Dialogue.Count == 0
            ? Empty
            : Of(
                $"<table class=\"dialogue\">{result.Dialogue.Select(line => Of(
        $"<tr class=\"{line.Direction.Word()}\"><td>{line.Time.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture)} s</td><td>{line.Direction.Word()}</td><td>{line.Text}</td></tr>"))}</table>"
            );

    private IEnumerable<(string Name, string Value)> Facts() =>
        [
            ("Vendor", report.Profile?.Vendor ?? ""),
            ("Model", report.Profile?.Model ?? ""),
            ("Firmware", report.Profile?.Firmware ?? ""),
            ("Target", report.Target),
            ("Date", report.Date.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture)),
            (
                "Tool",
                $"Trame {Report.ToolVersion}, allowed to run {report.Allow.AllowWord()}, with a time-out of {FieldText.Format(report.Options.Timeout)}"
            ),
            .. report.Suites.Select(suite => ("Spec", $"{suite.Suite.Descriptor.Title}, SHA-256 {suite.Suite.Descriptor.SpecHash}")),
        ];

    private Html Failures()
    {
        List<CaseResult> failed = [.. report.Results.Where(result => result.Verdict == Verdict.Fail)];
        return failed.Count == 0
            ? Empty
            : Of(
                $"""
                <h2>Failures</h2>
                <table class="grid failures"><thead><tr><th>Clause</th><th>Case</th><th>Expected</th><th>Found</th></tr></thead>
                {failed.Select(result =>
                    Of(
                        $"<tr><td>{result.Clause}</td><td><a href=\"#case-{_anchors[result]}\">{result.Case.Id}</a>{(result.KnownFailure is null ? "" : " (known)")}</td><td>{result.Failure?.Expected}</td><td>{result.Failure?.Actual}</td></tr>"
                    )
                )}
                </table>
                """
            );
    }

    private Html Suite(SuiteReport suite) =>
        Of(
            $"""
            <h2>{suite.Suite.Descriptor.Title}</h2>
            <p class="hint">{string.Join(
                " · ",
                SettingText.Shown(suite.Suite.Settings).Select(setting => $"{setting.Name} = {setting.Value}")
            )}</p>
            <h3>Verdicts by clause</h3>
            <table class="grid clauses"><thead><tr><th>Clause</th><th>Result</th>{Verdicts.Select(verdict =>
                Of($"<th>{verdict.Word()}</th>")
            )}</tr></thead>
            {Tally.ByClause(suite.Results).Select(clause =>
                Of(
                    $"<tr><th>{clause.Name}</th><td>{Summary(clause.Tally)}</td>{Verdicts.Select(verdict => Of($"<td>{(clause.Tally[verdict] == 0 ? "" : clause.Tally[verdict])}</td>"))}</tr>"
                )
            )}
            </table>
            {new RightsGrid(suite).Write()}
            {NotTested(suite)}
            """
        );

    public static Html Summary(Tally tally) => Of($"<span class=\"badge {tally.Style}\">{tally.Word}</span>");

    private static Html NotTested(SuiteReport suite)
    {
        IEnumerable<Html> rows = suite
            .Results.Where(result => result.Verdict is not (Verdict.Pass or Verdict.Fail))
            .GroupBy(result => (result.Verdict, result.Reason))
            .Select(same =>
                Of(
                    $"<tr><td>{Badge(same.Key.Verdict)}</td><td>{same.Key.Reason}</td><td><details><summary>{same.Count()} {(same.Count() == 1 ? "case" : "cases")}</summary>{same.Select(result => Of($"<div>{result.Case.Id}</div>"))}</details></td></tr>"
                )
            )
            .Concat(
                suite.LeftOut == 0 ? [] : [Of($"<tr><td>left out</td><td>They were not asked for.</td><td>{suite.LeftOut} cases</td></tr>")]
            )
            .Concat(
                suite.Suite.Descriptor.Untested.Select(rule =>
                    Of($"<tr><td>no case</td><td>{rule.Reason}</td><td>{(rule.Clause.Length > 0 ? "clause " : "")}{rule.Clause}</td></tr>")
                )
            );
        return rows.Any() ? Of($"<h3>What was not tested, and why</h3><table class=\"grid untested\">{rows}</table>") : Empty;
    }

    private Html Case(CaseResult result) =>
        Of(
            $"""
            <details class="case" id="case-{_anchors[result]}"{new Html(result.Verdict == Verdict.Fail ? " open" : "")}><summary>{Badge(
                result.Verdict
            )} <code>{result.Case.Id}</code></summary>
            <p>{result.Case.Title}</p>
            {(
                result.Reason.Length == 0
                    ? Empty
                    : Of(
                        $"<p class=\"reason\">{(result.Verdict == Verdict.Fail && result.Clause.Length > 0 ? $"Clause {result.Clause}: " : "")}{result.Reason}</p>"
                    )
            )}
            {(result.Failure?.Source is { } source ? Of($"<p><code>{source}: {source.Text}</code></p>") : Empty)}
            {(result.KnownFailure is { } known ? Of($"<p>The profile lists it as a known failure. {known}</p>") : Empty)}
            {result.Notes.Select(note => Of($"<p class=\"hint\">{note}</p>"))}
            {Dialogue(result)}</details>
            """
        );
}
