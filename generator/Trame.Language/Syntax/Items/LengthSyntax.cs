namespace Trame.Language.Syntax;

/// <summary><c>length u8 of range</c></summary>
internal sealed record LengthSyntax(Token Keyword, TypeSyntax Type, Expression Range) : ItemSyntax(Keyword.Span);
