namespace Trame.Language.Syntax;

internal sealed record ChecksumSyntax(Token Keyword, TypeSyntax Algorithm, TypeSyntax Type) : ItemSyntax(Keyword.Span);
