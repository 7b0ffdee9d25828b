using Trame.Conformance.Findings;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Conformance.Values;
using Trame.Descriptors;
using static Trame.Conformance.Reports.Html;

namespace Trame.Conformance.Reports;

/// <summary>The part of the HTML report that is about one suite: its clauses, its rights, and what was not tested.</summary>
internal sealed class SuiteSection(SuiteResults suite)
{
    private static readonly Verdict[] Columns = Enum.GetValues<Verdict>();

    public Html Write()
    {
        string settings = string.Join(" · ", SettingText.Shown(suite.Settings).Select(setting => $"{setting.Name} = {setting.Value}"));
        IEnumerable<Html> headings = Columns.Select(verdict => Of($"<th>{verdict.Word()}</th>"));
        IEnumerable<Html> clauses = ClauseTable.Of(suite).Select(row => RowOf(row.Clause, row.Tally));
        Html rights = new RightsGrid(suite).Write();
        return Of(
            $"""
            <h2>{suite.Descriptor.Title}</h2>
            <p class="hint">{settings}</p>
            <h3>Verdicts by clause</h3>
            <table class="grid clauses"><thead><tr><th>Clause</th><th>Result</th>{headings}</tr></thead>
            {clauses}
            </table>
            {rights}
            {NotTested()}
            """
        );
    }

    private static Html RowOf(string clause, Tally tally)
    {
        string name = clause.Length > 0 ? clause : "none";
        IEnumerable<Html> counts = Columns.Select(verdict => CountCell(tally[verdict]));
        return Of($"<tr><th>{name}</th><td>{Badges.Badge(tally)}</td>{counts}</tr>");
    }

    private static Html CountCell(int count) => count == 0 ? Of($"<td></td>") : Of($"<td>{count}</td>");

    private static Html UnjudgedRow(UnjudgedCases group)
    {
        string noun = group.Cases.Count == 1 ? "case" : "cases";
        IEnumerable<Html> ids = group.Cases.Select(result => Of($"<div>{result.Case.Id}</div>"));
        Html details = Of($"<details><summary>{group.Cases.Count} {noun}</summary>{ids}</details>");
        return Of($"<tr><td>{Badges.Badge(group.Verdict)}</td><td>{group.Reason}</td><td>{details}</td></tr>");
    }

    private static Html UntestedRow(UntestedRule rule)
    {
        string clause = rule.Clause.Length > 0 ? $"clause {rule.Clause}" : "";
        return Of($"<tr><td>no case</td><td>{rule.Reason}</td><td>{clause}</td></tr>");
    }

    private Html NotTested()
    {
        List<Html> rows = [.. UnjudgedCases.In(suite.Results).Select(UnjudgedRow)];
        if (suite.LeftOut != 0)
        {
            rows.Add(Of($"<tr><td>left out</td><td>They were not asked for.</td><td>{suite.LeftOut} cases</td></tr>"));
        }

        rows.AddRange(suite.Descriptor.Untested.Select(UntestedRow));
        return If(rows.Count > 0, $"<h3>What was not tested, and why</h3><table class=\"grid untested\">{rows}</table>");
    }
}
