using System.Globalization;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Descriptors;
using static Trame.Conformance.Reports.Html;

namespace Trame.Conformance.Reports;

/// <summary>
/// The report for people: one page with no script and no other file. What a customer needs comes first, the dialogues last.
/// </summary>
internal sealed class HtmlReport(RunResults run)
{
    private const string DialogueHint =
        "Open a case to see its dialogue; it prints as it is shown. "
        + "Times are from the start of the case, and passwords are replaced by placeholders.";

    // Two suites of one spec have the same ids, so a case is linked by its place in the run.
    private readonly List<(CaseResult Result, int Anchor)> _cases = [.. run.Results.Select((result, index) => (result, index))];

    public string Write()
    {
        string subject = Subject();
        IEnumerable<Html> suites = run.Suites.Select(suite => new SuiteSection(suite).Write());
        IEnumerable<Html> cases = _cases.Where(each => each.Result.Verdict != Verdict.Skipped).Select(CaseDetails);
        Html page = Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Conformance report: {subject}</title>
            <style>{Styles()}</style>
            </head>
            <body>
            <header><p class="kind">Conformance report</p><h1>{subject}</h1></header>
            {OutcomeSection()}
            {FactsTable()}
            {List("Left changed on the device", run.LeftChanged)}
            {List("Old values are in", run.Journals)}
            {List("Notes", run.Suites.SelectMany(suite => suite.Notes))}
            {List("Known failures that now pass", run.NoLongerFailing.Select(result => result.Case.Id))}
            {Failures()}
            {suites}
            <h2 class="appendix">Cases and dialogues</h2>
            <p class="hint">{DialogueHint}</p>
            {cases}
            </body>
            </html>

            """
        );
        return page.Markup;
    }

    private static Html Styles()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css") ?? Stream.Null);
        return new Html(reader.ReadToEnd());
    }

    private static Html List(string title, IEnumerable<string> items)
    {
        List<Html> rows = [.. items.Select(item => Of($"<li>{item}</li>"))];
        return If(rows.Count > 0, $"<h2>{title}</h2><ul>{rows}</ul>");
    }

    private static Html FailureRow((CaseResult Result, int Anchor) failed)
    {
        CaseResult result = failed.Result;
        string known = result.KnownFailure is null ? "" : " (known)";
        Html link = Of($"<a href=\"#case-{failed.Anchor}\">{result.Case.Id}</a>{known}");
        return Of($"<tr><td>{result.Clause}</td><td>{link}</td><td>{result.Failure?.Expected}</td><td>{result.Failure?.Actual}</td></tr>");
    }

    private static Html CaseDetails((CaseResult Result, int Anchor) shown)
    {
        CaseResult result = shown.Result;
        bool hasFailed = result.Verdict == Verdict.Fail;
        string open = hasFailed ? " open" : "";
        string clause = hasFailed && result.Clause.Length > 0 ? $"Clause {result.Clause}: " : "";
        SpecLine? source = result.Failure?.Source;

        Html summary = Of($"<summary>{Badges.Badge(result.Verdict)} <code>{result.Case.Id}</code></summary>");
        Html reason = If(result.Reason.Length > 0, $"<p class=\"reason\">{clause}{result.Reason}</p>");
        Html step = If(source is not null, $"<p><code>{source}: {source?.Text}</code></p>");
        Html known = If(result.KnownFailure is not null, $"<p>The profile lists it as a known failure. {result.KnownFailure}</p>");
        IEnumerable<Html> notes = result.Notes.Select(note => Of($"<p class=\"hint\">{note}</p>"));
        Html dialogue = If(result.Dialogue.Count > 0, $"<table class=\"dialogue\">{result.Dialogue.Select(DialogueRow)}</table>");
        return Of(
            $"""
            <details class="case" id="case-{shown.Anchor}"{open}>{summary}
            <p>{result.Case.Title}</p>
            {reason}
            {step}
            {known}
            {notes}
            {dialogue}</details>
            """
        );
    }

    private static Html DialogueRow(DialogueLine line)
    {
        string direction = line.Direction.Word();
        string seconds = line.Time.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture);
        return Of($"<tr class=\"{direction}\"><td>{seconds} s</td><td>{direction}</td><td>{line.Text}</td></tr>");
    }

    private string Subject()
    {
        string device = $"{run.Profile?.Vendor} {run.Profile?.Model}".Trim();
        return device.Length > 0 ? device : string.Join(", ", run.Suites.Select(suite => suite.Descriptor.Title));
    }

    private Html OutcomeSection()
    {
        IEnumerable<Html> counts = Enum.GetValues<Verdict>().Select(CountOf);
        Html warning = If(!run.IsLive, $"<p>No device was tested in this run.</p>");
        return Of(
            $"""
            <section class="outcome {run.Outcome.Word()}"><strong>{Conclusion.Of(run)}</strong>
            <p>{counts}</p>
            {warning}</section>
            """
        );

        Html CountOf(Verdict verdict) => Of($"<span><b>{run.Count(verdict)}</b> {verdict.Word()}</span>");
    }

    private Html FactsTable()
    {
        string timeout = FieldText.Format(run.Timeout);
        Html[] rows =
        [
            Fact("Vendor", run.Profile?.Vendor),
            Fact("Model", run.Profile?.Model),
            Fact("Firmware", run.Profile?.Firmware),
            Fact("Target", run.Target),
            Fact("Date", run.Date.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture)),
            Fact("Tool", $"Trame {RunResults.ToolVersion}, allowed to run {run.Allow.AllowWord()}, with a time-out of {timeout}"),
            .. run.Suites.Select(suite => Fact("Spec", $"{suite.Descriptor.Title}, SHA-256 {suite.Descriptor.SpecHash}")),
        ];
        return Of($"<table class=\"facts\">{rows}</table>");

        static Html Fact(string name, string? value) => If(!string.IsNullOrEmpty(value), $"<tr><th>{name}</th><td>{value}</td></tr>");
    }

    private Html Failures()
    {
        List<Html> rows = [.. _cases.Where(each => each.Result.Verdict == Verdict.Fail).Select(FailureRow)];
        return If(
            rows.Count > 0,
            $"""
            <h2>Failures</h2>
            <table class="grid failures"><thead><tr><th>Clause</th><th>Case</th><th>Expected</th><th>Found</th></tr></thead>
            {rows}
            </table>
            """
        );
    }
}
