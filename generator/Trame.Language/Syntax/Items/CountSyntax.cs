namespace Trame.Language.Syntax;

/// <summary><c>count u8 of field</c></summary>
internal sealed record CountSyntax(Token Keyword, TypeSyntax Type, Expression Target) : ItemSyntax(Keyword.Span);
