namespace Trame.Language.Syntax;

internal sealed record LengthSyntax(Token Keyword, TypeSyntax Type, Expression Range) : ItemSyntax(Keyword.Span);
