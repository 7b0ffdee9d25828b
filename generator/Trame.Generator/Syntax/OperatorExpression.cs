namespace Trame.Generator.Syntax;

/// <summary>A prefix or infix operator, <c>?:</c>, <c>..</c> or <c>[]</c>.</summary>
internal sealed record OperatorExpression(Place Place, string Operator, List<Expression> Operands) : Expression(Place)
{
    public override int Height { get; } = Above(Operands);
}
