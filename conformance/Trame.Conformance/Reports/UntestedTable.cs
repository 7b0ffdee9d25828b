using Trame.Conformance.Findings;
using Trame.Conformance.Results;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>The table of the HTML report that says what a suite did not judge, and why.</summary>
internal sealed class UntestedTable(SuiteResults suite, Page page)
{
    public Html Write()
    {
        // One step that gives up for fifty commands, naming each, takes one row.
        IEnumerable<IGrouping<object, UnjudgedCases>> kinds = UnjudgedCases.In(suite.Results).GroupBy(KindOf);
        List<Html> rows = [.. kinds.Select(kind => Row([.. kind]))];
        if (suite.LeftOut != 0)
        {
            rows.Add(Row(PagePhrases.LeftOut, clause: "", PagePhrases.NotAskedFor, PagePhrases.Cases.With(suite.LeftOut)));
        }

        rows.AddRange(suite.Descriptor.Untested.Select(Row));
        Html headings = page.Of($"<thead><tr><th></th><th>{PagePhrases.Clause}</th><th>{PagePhrases.Reason}</th><th></th></tr></thead>");
        return page.If(rows.Count > 0, $"<h3>{PagePhrases.NotTested}</h3><table class=\"grid untested\">{headings}{rows}</table>");
    }

    private static object KindOf(UnjudgedCases group) =>
        group.Cases[0].Fault switch
        {
            { Place.Source: { } step, Arguments: [Prose said] } => (step, said.Words.Template),
            { Arguments: [_, Phrase { Arguments: [Prose said] }] } ofProbe when ofProbe.Code == Reasons.Unproved => said.Words.Template,
            _ => group,
        };

    private Html Row(List<UnjudgedCases> alike)
    {
        List<CaseResult> cases = [.. alike.SelectMany(group => group.Cases)];
        List<Html> reasons = [.. alike.Select(group => page.Of($"<div>{page.Words.ReasonOf(group.Cases[0])}</div>"))];
        int more = reasons.Count - 1;
        Html others = page.If(more > 0, $"<details><summary>{PagePhrases.LikeReasons.With(more)}</summary>{reasons.Skip(1)}</details>");
        string clauses = string.Join(", ", ClauseTable.CitedBy(cases));
        return Row(
            page.Badge(alike[0].Verdict),
            clauses,
            page.Of($"{reasons[0]}{others}"),
            page.Folded(PagePhrases.Cases.With(cases.Count), cases)
        );
    }

    private Html Row(UntestedRule rule) => Row(PagePhrases.NoCase, rule.Clause, page.Words.OfSpec(rule.Reason), cases: "");

    private Html Row(object kind, string clause, object reason, object cases) =>
        page.Of($"<tr><td>{kind}</td><td>{clause}</td><td>{reason}</td><td>{cases}</td></tr>");
}
