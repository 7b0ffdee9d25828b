namespace Trame.Generator.Syntax;

internal sealed record DurationExpression(Place Place, decimal Milliseconds) : Expression(Place);
