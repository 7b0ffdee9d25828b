using Trame.Conformance.Findings;
using Trame.Conformance.Results;
using Trame.Conformance.Translation;

namespace Trame.Conformance.Reports;

/// <summary>The part of the HTML report that is about one suite: its clauses, its rights, and what was not tested.</summary>
internal sealed class SuiteSection(SuiteResults suite, Page page)
{
    private static readonly Verdict[] Columns = Enum.GetValues<Verdict>();

    public Html Write()
    {
        IEnumerable<Html> headings = Columns.Select(verdict => page.Of($"<th>{Labels.Of(verdict)}</th>"));
        return page.Of(
            $"""
            <h2>{page.Words.OfSpec(suite.Descriptor.Title)}</h2>
            <h3>{PagePhrases.Verdicts}</h3>
            <table class="grid clauses"><thead>
            <tr><th>{PagePhrases.Clause}</th><th>{PagePhrases.Subject}</th><th>{PagePhrases.Result}</th>{headings}</tr></thead>
            {ClauseTable.Of(suite).Select(Row)}
            </table>
            {new RightsGrid(suite, page).Write()}
            {new UntestedTable(suite, page).Write()}
            """
        );
    }

    private Html Row(ClauseRow row)
    {
        string title = row.Clause.Length > 0 ? page.Words.TitleOf(suite, row.Clause) : page.Words.Of(PagePhrases.NoClause);
        IEnumerable<Html> counts = Columns.Select(verdict => CountCell(row.Tally[verdict]));
        return page.Of($"<tr><th>{row.Clause}</th><td>{title}</td><td>{page.Badge(row.Tally)}</td>{counts}</tr>");
    }

    private Html CountCell(int count) => count == 0 ? page.Of($"<td></td>") : page.Of($"<td>{count}</td>");
}
