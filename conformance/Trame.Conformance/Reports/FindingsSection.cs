using Trame.Conformance.Findings;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>The part of the HTML report that says what is wrong with the device.</summary>
internal sealed class FindingsSection(IReadOnlyList<Finding> findings, Page page, bool namesSpecs)
{
    public Html Write() => page.If(findings.Count > 0, $"<h2>{PagePhrases.Findings}</h2>\n{findings.Select(Card)}");

    private static Phrase CountOf(IReadOnlyList<CaseResult> cases)
    {
        Phrase count = PagePhrases.Cases.With(cases.Count);
        string[] clauses = [.. ClauseTable.CitedBy(cases)];
        return clauses.Length == 0 ? count : PagePhrases.CasesUnder.With(count, clauses.Length, clauses);
    }

    private Html Card(Finding finding) =>
        page.Of(
            $"""
            <section class="finding" id="finding-{finding.Number}">{Heading(finding)}
            <p class="reason">{finding.Sentences}</p>
            {page.Dialogue(finding.Dialogue)}
            <table class="facts">{Facts(finding)}</table></section>
            """
        );

    private Html Heading(Finding finding)
    {
        Phrase name = finding.Clause.Length > 0 ? PagePhrases.FindingUnder : PagePhrases.Finding;
        string spec = namesSpecs ? page.Words.OfSpec(finding.Suite.Descriptor.Title) : "";
        string[] parts =
        [
            page.Words.Of(name.With(finding.Number, finding.Clause)),
            page.Words.TitleOf(finding.Suite, finding.Clause),
            spec,
        ];
        string heading = string.Join(" · ", parts.Where(part => part.Length > 0));
        Html known = page.If(finding.IsKnown, $" {page.Badge(Verdict.Skipped, PagePhrases.Known)}");
        return page.Of($"<h3>{heading}{known}</h3>");
    }

    private IEnumerable<Html> Facts(Finding finding)
    {
        CaseResult example = finding.Example;
        yield return page.Fact(PagePhrases.ShownBy, page.Of($"{example.Case.Heading}<br>{page.Link(example)}"));
        if (example.Failure?.Source is { } line)
        {
            yield return page.Fact(PagePhrases.Step, page.Of($"<code>{page.Words.Of(line)}</code>"));
        }

        yield return page.Fact(PagePhrases.FailedCases, page.Folded(CountOf(finding.Cases), finding.Cases));
        if (finding.Blocked.Count > 0)
        {
            yield return page.Fact(PagePhrases.BlockedCases, page.Folded(CountOf(finding.Blocked), finding.Blocked));
        }

        yield return page.Fact(PagePhrases.Rerun, page.Of($"<code>{finding.Rerun}</code>"));
    }
}
