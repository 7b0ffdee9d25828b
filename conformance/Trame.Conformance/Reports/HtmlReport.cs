using Trame.Conformance.Findings;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>
/// The report for people: one page with no script and no other file. It is a document to sign, and the cases come after the signature.
/// </summary>
internal sealed class HtmlReport(RunResults run, ReportStyle style)
{
    private readonly Page _page = new(run, style.Translator);
    private readonly Translator _words = style.Translator;

    public string Write()
    {
        string subject = Subject();
        List<Finding> findings = Causes.Of(run);
        IEnumerable<Html> suites = run.Suites.Select(suite => new SuiteSection(suite, _page).Write());
        Html page = _page.Of(
            $"""
            <!DOCTYPE html>
            <html lang="{_words.Language}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{PagePhrases.Title.With(subject)}</title>
            <style>{Styles()}</style>
            </head>
            <body>
            <header><p class="kind">{PagePhrases.Kind}</p><h1>{subject}</h1></header>
            {OutcomeSection()}
            {new FindingsSection(findings, _page, namesSpecs: run.Suites.Count > 1).Write()}
            {List(PagePhrases.LeftChanged, run.Changes.Select(_words.Of))}
            {List(PagePhrases.Journals, run.Journals)}
            {List(PagePhrases.Notes, run.Suites.SelectMany(suite => suite.Remarks).Select(_words.Of))}
            {List(PagePhrases.NoLongerFailing, run.NoLongerFailing.Select(result => result.Case.Id))}
            {suites}
            {new IdentitySection(run, _page).Write()}
            {new CasesSection(findings, _page, style.IsVerbose).Write(run.Results)}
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

    private Html List(Phrase title, IEnumerable<string> items)
    {
        List<Html> rows = [.. items.Select(item => _page.Of($"<li>{item}</li>"))];
        return _page.If(rows.Count > 0, $"<h2>{title}</h2><ul>{rows}</ul>");
    }

    private string Subject()
    {
        string device = $"{run.Profile?.Vendor} {run.Profile?.Model}".Trim();
        return device.Length > 0 ? device : string.Join(", ", run.Suites.Select(suite => _words.OfSpec(suite.Descriptor.Title)));
    }

    private Html OutcomeSection()
    {
        IEnumerable<Html> counts = Enum.GetValues<Verdict>().Select(CountOf);
        Html warning = _page.If(!run.IsLive, $"<p>{PagePhrases.NoDevice}</p>");
        return _page.Of(
            $"""
            <section class="outcome {run.Outcome.Word()}"><strong>{Conclusion.WordsOf(run)}</strong>
            <p>{counts}</p>
            {warning}</section>
            """
        );

        Html CountOf(Verdict verdict) => _page.Of($"<span>{Labels.CountOf(verdict, run.Count(verdict))}</span>");
    }
}
