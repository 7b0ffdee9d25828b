namespace Trame.Generator.Syntax;

internal sealed record StringExpression(Place Place, string Value) : Expression(Place);
