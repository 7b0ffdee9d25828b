namespace Trame.Generator.Syntax;

internal sealed record AlternativesExpression(Place Place, List<Expression> Choices) : Expression(Place)
{
    public override int Height { get; } = Above(Choices);
}
