using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>Binds <c>proves</c> and <c>needs</c>, and finds a name that is needed and that no probe proves.</summary>
internal sealed class PrerequisiteNames
{
    private readonly HashSet<string> _proved = [];
    private readonly List<(SourceSpan Span, string Name)> _needed = [];
    private bool _areAllKnown = true;

    public BoundExpression Proved(Expression syntax, ScriptExpressionBinder expressions)
    {
        BoundExpression name = expressions.BindAs(syntax, ValueKinds.Textual, "'proves'");
        _areAllKnown &= name.Type is { PresentKinds: ValueKinds.Text, KnownTexts: not null };
        _proved.UnionWith(name.Type.KnownTexts ?? default);
        return name;
    }

    public BoundExpression Needed(Expression syntax, ScriptExpressionBinder expressions)
    {
        BoundExpression names = expressions.BindAs(syntax, ValueKinds.Textual | ValueKinds.List, "'needs'");
        Seq<string> known = names.Type.Or(names.Type.Element()).KnownTexts ?? default;
        _needed.AddRange(known.Select(name => (syntax.Span, name)));
        return names;
    }

    public string? NeededByAll(Module spec)
    {
        if (spec.Options["needs"] is not { } syntax || spec.Constants.String(syntax) is not { } name)
        {
            return null;
        }

        _needed.Add((syntax.Span, name));
        return name;
    }

    /// <summary>Such a name holds nothing back, so a misspelt one would go unnoticed.</summary>
    public void WarnOfUnproved(TypeMistakes mistakes)
    {
        foreach ((SourceSpan span, string name) in _needed)
        {
            if (_areAllKnown && name.Length > 0 && !_proved.Contains(name))
            {
                mistakes.Add(span, $"No scenario proves '{Printable.Of(name)}'.{Spelling.Suggest(name, _proved)}");
            }
        }
    }
}
