namespace Trame.Generator.Syntax;

internal sealed record NameExpression(Place Place, string Name) : Expression(Place);
