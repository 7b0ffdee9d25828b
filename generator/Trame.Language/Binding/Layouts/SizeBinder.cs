using Trame.Language.Binding.Formulas;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the sizes and counts that are formulas over earlier fields.</summary>
internal sealed class SizeBinder(Module module, FieldBinder fields)
{
    /// <summary>Far within what a long holds.</summary>
    private const double LowestValue = -1e15;

    public bool IsFormula(Expression size) =>
        !fields.IsWords
        && size.Walk().OfType<NameExpression>().Any(name => !module.Constants.IsConstant(name.Name) && fields.Declares(name.Name));

    /// <param name="size">The formula.</param>
    /// <param name="limit">The most that it may come to.</param>
    public SizeRule? Bind(Expression size, int limit)
    {
        var formulas = new FormulaExpressionBinder(module, fields.Bound);
        BoundExpression formula = formulas.Bind(size);
        if (formula is BoundMistake)
        {
            return null;
        }
        if (formula.Type is not { Kinds: ValueKinds.Number, Range: { IsWhole: true, High: >= 1, Low: > LowestValue } range })
        {
            formulas.Refuse(size.Extent, "A size is a whole number that is always there, and can be above 0. After a division, use floor.");
            return null;
        }

        double highest = Math.Min(range.High, fields.Cap ?? range.High);
        if (highest > limit)
        {
            string message = $"This can come to more than {limit}. Give its fields a 'max', or its type a 'max_length'.";
            module.Reporter.Report(DiagnosticKinds.Limit, size.Extent, message);
            return null;
        }
        int lowest = (int)Math.Min(Math.Max(range.Low, 0), highest);
        return new SizeRule(formula, FormulaBinder.OnOneLine(size.Extent), lowest, (int)highest);
    }
}
