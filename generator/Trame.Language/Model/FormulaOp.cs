namespace Trame.Language.Model;

internal enum FormulaOp
{
    /// <summary>The text is a number, <c>true</c> or <c>false</c>.</summary>
    Constant,

    /// <summary>The text is the value of a string.</summary>
    Text,

    /// <summary>The text is the name of an enum's member.</summary>
    EnumMember,

    /// <summary>The text is a field of the message.</summary>
    Field,

    /// <summary>The text is a field of the operand.</summary>
    Member,

    /// <summary>The text is an operator or a function.</summary>
    Apply,
}
