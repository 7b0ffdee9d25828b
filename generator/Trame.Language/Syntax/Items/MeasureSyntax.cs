namespace Trame.Language.Syntax;

/// <summary>A length or a count.</summary>
internal abstract record MeasureSyntax(Token Keyword, TypeSyntax Type, Token? Name) : ItemSyntax(Keyword.Span);
