namespace Trame.Generator.Syntax;

internal sealed record CallExpression(Place Place, Token Name, List<Expression> Arguments) : Expression(Place)
{
    public override int Height { get; } = Above(Arguments);
}
