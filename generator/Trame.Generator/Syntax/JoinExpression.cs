namespace Trame.Generator.Syntax;

/// <summary>Bytes written side by side, or the pieces of a string with <c>{holes}</c>.</summary>
internal sealed record JoinExpression(Place Place, List<Expression> Parts) : Expression(Place)
{
    public override int Height { get; } = Above(Parts);
}
