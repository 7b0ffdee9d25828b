using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>The appendix of the HTML report: each case that was not skipped. It is printed only for a verbose run.</summary>
internal sealed class CasesSection(IReadOnlyList<Finding> findings, Page page, bool isVerbose)
{
    private readonly ILookup<ConformanceCase, Finding> _findingsOfCase = findings
        .SelectMany(finding => finding.Cases.Concat(finding.Blocked), (finding, result) => (result.Case, Finding: finding))
        .ToLookup(each => each.Case, each => each.Finding);

    public Html Write(IEnumerable<CaseResult> results)
    {
        IEnumerable<Html> cases = results.Where(result => result.Verdict != Verdict.Skipped).Select(Details);
        string printing = isVerbose ? "printed" : "unprinted";
        return page.Of(
            $"""
            <section class="appendix {printing}"><h2>{PagePhrases.Appendix}</h2>
            <p class="hint">{PagePhrases.AppendixHint} {page.If(!isVerbose, $"{PagePhrases.VerboseHint}")}</p>
            {cases}
            </section>
            """
        );
    }

    private Html Details(CaseResult result)
    {
        Finding? finding = _findingsOfCase[result.Case].FirstOrDefault();
        string open = isVerbose && result.Verdict == Verdict.Fail ? " open" : "";
        SpecLine? source = result.Failure?.Source;
        Html[] parts =
        [
            page.Of($"<p>{result.Case.Heading}</p>"),
            Reason(result),
            source is null ? Html.Empty : page.Of($"<p><code>{page.Words.Of(source)}</code></p>"),
            page.If(result.KnownFailure is not null, $"<p>{PagePhrases.KnownFailure.With(result.KnownFailure)}</p>"),
            .. result.Remarks.Select(note => page.Of($"<p class=\"hint\">{note.Found}</p>")),
            finding is null ? Html.Empty : LinkTo(finding),
            finding is null || isVerbose ? page.Dialogue(result.Dialogue) : Html.Empty,
        ];
        Html summary = page.Of($"<summary>{page.Badge(result.Verdict)} <code>{result.Case.Id}</code></summary>");
        return page.Of($"<details class=\"case\" id=\"case-{page.AnchorOf(result)}\"{open}>{summary}\n{parts}</details>");
    }

    private Html LinkTo(Finding finding) =>
        page.Of($"<p><a href=\"#finding-{finding.Number}\">{PagePhrases.Finding.With(finding.Number)}</a></p>");

    private Html Reason(CaseResult result)
    {
        string reason = page.Words.ReasonOf(result);
        bool citesClause = result.Verdict == Verdict.Fail && result.Clause.Length > 0;
        Phrase sentence = citesClause ? PagePhrases.UnderClause.With(result.Clause, reason) : Phrase.Verbatim(reason);
        return page.If(reason.Length > 0, $"<p class=\"reason\">{sentence}</p>");
    }
}
