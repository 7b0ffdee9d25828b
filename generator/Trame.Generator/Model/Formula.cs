namespace Trame.Generator.Model;

internal enum FormulaKind
{
    Integer,
    Decimal,
    Flag,

    /// <summary>An enum, text, list or message: it can be compared, measured or looked into, but is no result.</summary>
    Other,
}

internal enum FormulaOp
{
    /// <summary>The text is a number, <c>true</c> or <c>false</c>.</summary>
    Constant,

    /// <summary>The text is the value of a string.</summary>
    Text,

    /// <summary>The text is the full name of an enum's member.</summary>
    EnumMember,

    /// <summary>The text is a property of the message.</summary>
    Field,

    /// <summary>The text is a property of the operand.</summary>
    Member,

    /// <summary>The text is an operator or a function.</summary>
    Apply,
}

/// <summary>A typed expression over a message's fields.</summary>
internal sealed record Formula(FormulaOp Op, string Text, FormulaKind Kind, bool IsNullable = false, Seq<Formula> Operands = default)
{
    /// <summary>Whether it names a secret field, or a field computed from one.</summary>
    public bool IsSecret { get; init; }

    public bool ReadsSecret => IsSecret || Operands.Any(operand => operand.ReadsSecret);
}
