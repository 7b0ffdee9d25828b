using Trame.Conformance.Formats;
using Trame.Conformance.Results;

namespace Trame.Conformance.Reports;

/// <summary>A verdict, or the standing of a group of cases, as reports and the console show it.</summary>
internal static class Badges
{
    public static string Label(this Standing standing) =>
        standing switch
        {
            Standing.PartlyTested => "partly tested",
            Standing.NotTested => "not tested",
            Standing.NotJudged => "not judged",
            _ => standing.Word(),
        };

    public static Html Badge(Verdict verdict) => Badge(verdict, verdict.Word());

    public static Html Badge(Tally tally) => Badge(tally.NearestVerdict, tally.Standing.Label());

    private static Html Badge(Verdict colour, string label) => Html.Of($"<span class=\"badge {colour.Word()}\">{label}</span>");
}
