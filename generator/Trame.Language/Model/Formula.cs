namespace Trame.Language.Model;

/// <summary>A typed expression over a message's fields.</summary>
internal sealed record Formula(FormulaOp Op, string Text, FormulaKind Kind, bool IsNullable = false, Seq<Formula> Operands = default)
{
    /// <summary>Whether it names a secret field, or a field computed from one.</summary>
    public bool IsSecret { get; init; }

    /// <summary>The message that has the field, for <see cref="FormulaOp.Member"/>.</summary>
    public TypeRef? Owner { get; init; }

    /// <summary>The enum that has the member, for <see cref="FormulaOp.EnumMember"/>.</summary>
    public EnumRef? Enum { get; init; }

    public bool ReadsSecret => IsSecret || Operands.Any(operand => operand.ReadsSecret);
}
