using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Formulas;

/// <summary>Binds the formulas of <c>let</c>, <c>require</c> and <c>when</c> over the fields of one message.</summary>
internal sealed class FormulaBinder(Module module, IReadOnlyList<Field> fields)
{
    private readonly FormulaExpressionBinder _expressions = new(module, fields);

    public BoundExpression? BindCondition(Expression syntax)
    {
        BoundExpression condition = _expressions.Bind(syntax);
        if (condition is BoundMistake)
        {
            return null;
        }

        if (condition.Type.Kinds != ValueKinds.Flag || !condition.OwnFields.Any())
        {
            _expressions.Refuse(syntax.Span, "A condition is true or false, and depends on a field.");
            return null;
        }

        return condition;
    }

    public Requirement? BindRequirement(RequireSyntax syntax)
    {
        var options = new OptionReader(syntax.Options, module.Constants);
        string? clause = options.Clause;
        options.Finish("'require'");
        if (BindCondition(syntax.Condition) is not { } condition)
        {
            return null;
        }

        // A value that breaks the rule is blamed on the first field that the rule names.
        string blamed = condition.OwnFields.First().Name;
        return new Requirement(condition, blamed, OnOneLine(syntax.Condition.Span), clause);
    }

    /// <summary>Each side of an <c>&amp;&amp;</c> is a rule of its own, so that a failure names the one that is broken.</summary>
    public IEnumerable<AnswerRule> BindRules(Expression syntax)
    {
        if (syntax is OperatorExpression { Operator: Operation.And } both)
        {
            return [.. both.Operands.SelectMany(BindRules)];
        }

        return BindCondition(syntax) is { } condition ? [new AnswerRule(condition, OnOneLine(syntax.Span))] : [];
    }

    public ComputedField BindLet(LetSyntax syntax)
    {
        BoundExpression value = _expressions.Bind(syntax.Value);
        if (value is not BoundMistake && !value.Type.IsOnly(ValueKinds.Number) && value.Type.Kinds != ValueKinds.Flag)
        {
            value = _expressions.Refuse(syntax.Value.Span, "A computed field is a number, or true or false.");
        }

        var computed = new ComputedField(syntax.Name.Text, syntax.Doc, value, CountSteps(syntax.Name, value));
        _expressions.Computed.Add(computed);
        return computed;
    }

    public static string OnOneLine(SourceSpan span)
    {
        string text = span.File.Text.Substring(span.Start, span.Length);
        return string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>A computed field is worked out again wherever it is used, so a chain of them could take for ever.</summary>
    private int CountSteps(Token name, BoundExpression value)
    {
        int steps = StepsOf(value);
        if (steps > Limits.FormulaSteps)
        {
            string limit = $"A formula takes at most {Limits.FormulaSteps} steps, with those of the computed fields in it.";
            module.Reporter.Report(DiagnosticKinds.Limit, name.Span, limit);
        }

        return Math.Min(steps, Limits.FormulaSteps + 1);
    }

    private int StepsOf(BoundExpression expression) => 1 + (ComputedBy(expression)?.Steps ?? 0) + expression.Parts.Sum(StepsOf);

    private ComputedField? ComputedBy(BoundExpression expression)
    {
        if (expression is not BoundField { Codec: null } field)
        {
            return null;
        }

        IEnumerable<ComputedField> candidates = field.Target is null
            ? _expressions.Computed
            : module.Symbols[field.Target.Type.Messages[0]].Model.Computed;
        return candidates.FirstOrDefault(computed => computed.Name == field.Name);
    }
}
