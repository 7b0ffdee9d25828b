using System.Globalization;
using Trame.Conformance.Translation;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance.Reports;

/// <summary>Markup. Whatever goes into a hole of <see cref="Of"/> is escaped unless it is markup already, so text stays text.</summary>
internal sealed record Html(string Markup)
{
    public static readonly Html Empty = new("");

    public static Html Of(FormattableString template, Translator words)
    {
        object[] holes = [.. template.GetArguments().Select(hole => ToMarkup(hole, words))];
        return new Html(string.Format(CultureInfo.InvariantCulture, template.Format, holes));
    }

    private static string ToMarkup(object? hole, Translator words) =>
        hole switch
        {
            Html html => html.Markup,
            IEnumerable<Html> parts => string.Join('\n', parts.Select(part => part.Markup).Where(markup => markup.Length > 0)),
            Phrase phrase => Escape(words.Of(phrase)),
            _ => Escape(VisibleText.Of(FormattableString.Invariant($"{hole}"))),
        };

    /// <summary>The framework's encoders also escape accents, and a French page could then not be searched as text.</summary>
    private static string Escape(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#39;");
}
