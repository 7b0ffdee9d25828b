using System.Globalization;
using System.Net;
using Trame.Text;

namespace Trame.Conformance.Reports;

/// <summary>Markup. Whatever goes into a hole of <see cref="Of"/> is escaped unless it is markup already, so text stays text.</summary>
internal sealed record Html(string Markup)
{
    public static readonly Html Empty = new("");

    public static Html Of(FormattableString template)
    {
        object[] holes = [.. template.GetArguments().Select(ToMarkup)];
        return new Html(string.Format(CultureInfo.InvariantCulture, template.Format, holes));
    }

    /// <summary>Markup that is only there on some condition.</summary>
    public static Html If(bool condition, FormattableString template) => condition ? Of(template) : Empty;

    private static string ToMarkup(object? hole) =>
        hole switch
        {
            Html html => html.Markup,
            IEnumerable<Html> parts => string.Join('\n', parts.Select(part => part.Markup).Where(markup => markup.Length > 0)),
            _ => WebUtility.HtmlEncode(VisibleText.Of(FormattableString.Invariant($"{hole}"))),
        };
}
