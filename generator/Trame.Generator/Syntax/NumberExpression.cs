namespace Trame.Generator.Syntax;

internal sealed record NumberExpression(Token Token) : Expression(Token.Place);
