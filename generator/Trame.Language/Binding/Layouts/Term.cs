using Trame.Language.Model;

namespace Trame.Language.Binding.Layouts;

/// <summary>A formula with the range of its value, which shows that it can never overflow.</summary>
internal sealed record Term(Formula Formula, double Low = 0, double High = 0, Field? Field = null)
{
    public FormulaKind Kind => Formula.Kind;

    public bool IsNumber => Kind is FormulaKind.Integer or FormulaKind.Decimal;
}
