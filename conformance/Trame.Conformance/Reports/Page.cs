using System.Globalization;
using Trame.Conformance.Formats;
using Trame.Conformance.Results;
using Trame.Conformance.Translation;
using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>What the sections of the HTML report share: its language, its links and its small parts.</summary>
internal sealed class Page(RunResults run, Translator words)
{
    // Two suites of one spec have the same ids, so a case is linked by its place in the run.
    private readonly Dictionary<CaseResult, int> _anchors = run
        .Results.Select((result, index) => KeyValuePair.Create(result, index))
        .ToDictionary<CaseResult, int>(ReferenceEqualityComparer.Instance);

    public Translator Words => words;

    /// <summary>Markup in which a hole may also be a phrase.</summary>
    public Html Of(FormattableString template) => Html.Of(template, words);

    public Html If(bool condition, FormattableString template) => condition ? Of(template) : Html.Empty;

    public int AnchorOf(CaseResult result) => _anchors[result];

    /// <summary>A skipped case has nothing to show, so there is nothing to link to.</summary>
    public Html Link(CaseResult result) =>
        result.Verdict == Verdict.Skipped
            ? Of($"<code>{result.Case.Id}</code>")
            : Of($"<a href=\"#case-{AnchorOf(result)}\"><code>{result.Case.Id}</code></a>");

    /// <summary>A summary, behind which the ids of some cases unfold.</summary>
    public Html Folded(Phrase summary, IEnumerable<CaseResult> cases)
    {
        IEnumerable<Html> links = cases.Select(result => Of($"<div>{Link(result)}</div>"));
        return Of($"<details><summary>{summary}</summary>{links}</details>");
    }

    public Html Badge(Verdict verdict) => Badge(verdict, Labels.Of(verdict));

    public Html Badge(Tally tally) => Badge(tally.NearestVerdict, Labels.Of(tally.Standing));

    public Html Badge(Verdict colour, Phrase label) => Of($"<span class=\"badge {colour.Word()}\">{label}</span>");

    public Html Fact(Phrase name, object value) => Of($"<tr><th>{name}</th><td>{value}</td></tr>");

    public Html Dialogue(IReadOnlyList<DialogueLine> lines) =>
        If(lines.Count > 0, $"<table class=\"dialogue\">{lines.Select(Row)}</table>");

    private static Phrase LabelOf(Direction direction) =>
        direction switch
        {
            Direction.Sent => PagePhrases.Sent,
            Direction.Received => PagePhrases.Received,
            Direction.Silence => PagePhrases.Silence,
            _ => PagePhrases.Input,
        };

    private Html Row(DialogueLine line)
    {
        string seconds = line.Time.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture);
        return Of($"<tr class=\"{line.Direction.Word()}\"><td>{seconds} s</td><td>{LabelOf(line.Direction)}</td><td>{line.Text}</td></tr>");
    }
}
