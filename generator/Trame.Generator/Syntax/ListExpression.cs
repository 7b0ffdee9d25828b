namespace Trame.Generator.Syntax;

internal sealed record ListExpression(Place Place, List<Expression> Elements) : Expression(Place)
{
    public override int Height { get; } = Above(Elements);
}
