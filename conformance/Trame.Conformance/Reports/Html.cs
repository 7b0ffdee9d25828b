using System.Net;
using System.Text;
using Trame.Text;

namespace Trame.Conformance.Reports;

/// <summary>Markup. Whatever goes into a hole of <see cref="Of"/> is escaped unless it is markup already, so text stays text.</summary>
internal sealed record Html(string Markup)
{
    public static readonly Html Empty = new("");

    public static Html Of(FormattableString template) =>
        new(
            string.Format(
                System.Globalization.CultureInfo.InvariantCulture,
                template.Format,
                [
                    .. template
                        .GetArguments()
                        .Select(argument =>
                            argument switch
                            {
                                Html html => html.Markup,
                                IEnumerable<Html> parts => Join(parts).Markup,
                                _ => WebUtility.HtmlEncode(VisibleText.Of(FormattableString.Invariant($"{argument}"))),
                            }
                        ),
                ]
            )
        );

    public static Html Join(IEnumerable<Html> parts) =>
        new(new StringBuilder().AppendJoin('\n', parts.Select(part => part.Markup).Where(markup => markup.Length > 0)).ToString());
}
