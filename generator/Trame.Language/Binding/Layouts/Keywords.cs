using System.Text.RegularExpressions;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Gives the spellings that fixed bytes are read in.</summary>
internal sealed class Keywords(Module module, KeywordStyle style)
{
    /// <summary>Each doubles the spellings.</summary>
    private const int MostAbbreviations = 6;

    private static readonly Regex Ending = new("(?<=[A-Z])[a-z]+");

    public static KeywordStyle StyleOf(OptionReader options, KeywordStyle usual) =>
        options.Word("keywords", "exact", "any_case", "abbreviated") switch
        {
            "exact" => KeywordStyle.Exact,
            "any_case" => KeywordStyle.AnyCase,
            "abbreviated" => KeywordStyle.Abbreviated,
            _ => usual,
        };

    /// <summary>Binds the fixed bytes of a layout.</summary>
    public LiteralItem Bind(List<string> spellings, Expression? written) =>
        style != KeywordStyle.Exact && written is not null && HasQuotes(written)
            ? Bind(spellings, written.Span)
            : new LiteralItem(spellings.ToSeq());

    /// <summary>The first spelling of the result is the one to write: the first given, with each word in its short form.</summary>
    public LiteralItem Bind(List<string> spellings, SourceSpan place)
    {
        if (style == KeywordStyle.Exact || !spellings.Any(spelling => spelling.Any(code => ByteSet.Letters.Contains(code))))
        {
            return new LiteralItem(spellings.ToSeq());
        }
        IEnumerable<string> all = style == KeywordStyle.AnyCase ? spellings : spellings.SelectMany(spelling => FormsOf(spelling, place));
        IEnumerable<string> distinct = all.GroupBy(ByteSet.InCapitals).Select(alike => alike.First());
        return new LiteralItem(distinct.ToSeq()) { IsAnyCase = true };
    }

    private List<string> FormsOf(string spelling, SourceSpan place)
    {
        List<Match> endings = [.. Ending.Matches(spelling).Cast<Match>()];
        if (endings.Count > MostAbbreviations)
        {
            string message = $"Fixed bytes have at most {MostAbbreviations} words to abbreviate. Write them as several items.";
            module.Reporter.Report(DiagnosticKinds.Limit, place, message);
            return [spelling];
        }

        // From the last, so that leaving one out moves none that is still to come.
        List<string> forms = [spelling];
        foreach (Match ending in Enumerable.Reverse(endings))
        {
            forms = [.. forms.Select(form => form.Remove(ending.Index, ending.Length)), .. forms];
        }
        return forms;
    }

    /// <summary>A byte that is written as a number is no letter, though it may have the code of one.</summary>
    private bool HasQuotes(Expression written) =>
        module.Constants.Resolve(written) switch
        {
            JoinExpression join => join.Parts.Any(HasQuotes),
            AlternativesExpression alternatives => alternatives.Choices.Any(HasQuotes),
            var single => single is StringExpression,
        };
}
