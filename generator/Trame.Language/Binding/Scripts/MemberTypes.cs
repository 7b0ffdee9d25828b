using Trame.Language.Binding.Expressions;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Text;

namespace Trame.Language.Binding.Scripts;

/// <summary>Works out the type of <c>value.name</c> in a scenario, where the value can be of several types.</summary>
internal sealed class MemberTypes(ScriptScope scope, TypeMistakes mistakes)
{
    public ExpressionType Of(ExpressionType target, Token name)
    {
        if (target.IsUnknown)
        {
            return ExpressionType.Unknown;
        }

        // An element of an empty list, or a variable that is not set yet, on the first round of a loop.
        if (target.PresentKinds == ValueKinds.Nothing)
        {
            return ExpressionType.Nothing;
        }

        List<ExpressionType> found = [.. InMessages(target, name)];
        if (target.CanBe(ValueKinds.Cell) && scope.CellFacts.TryGetValue(name.Text, out ExpressionType? fact))
        {
            scope.Module.Index.Use(name.Span, NameKind.RightProperty, name.Text);
            found.Add(fact);
        }

        if (found.Count > 0)
        {
            return ExpressionType.AnyOf(found);
        }

        if (scope.Module.Unknown.IsExcused(name.Text, NameReach.Local))
        {
            return ExpressionType.Unknown;
        }

        string suggestion = Spelling.Suggest(name.Text, NamesIn(target));
        mistakes.Add(name.Span, $"This is {TypeWords.Of(target)}, which has no field '{name.Text}'.{suggestion}");
        return ExpressionType.Unknown;
    }

    private IEnumerable<ExpressionType> InMessages(ExpressionType target, Token name)
    {
        foreach (TypeRef type in target.Messages)
        {
            if (FieldTypes.Find(scope.Module.Symbols[type].Model, target: null, name.Text) is { } field)
            {
                scope.Module.Index.UseField(name.Span, type, name.Text);
                yield return FieldTypes.InScenario(field);
            }
        }
    }

    private IEnumerable<string> NamesIn(ExpressionType target)
    {
        IEnumerable<string> fields = target.Messages.SelectMany(type => FieldTypes.NamesIn(scope.Module.Symbols[type].Model));
        return target.CanBe(ValueKinds.Cell) ? fields.Concat(scope.CellFacts.Keys) : fields;
    }
}
