namespace Trame.Language.Syntax;

internal sealed record NumberExpression(Token Token) : Expression(Token.Span);
