namespace Trame.Language.Operations;

/// <summary>The operators of formulas and scenarios.</summary>
internal enum Operation
{
    Or,
    And,
    Not,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Range,
    BitAnd,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Negate,
    Choose,
    Index,
}
