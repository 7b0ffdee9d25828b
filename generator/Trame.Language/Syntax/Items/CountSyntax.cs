namespace Trame.Language.Syntax;

/// <summary><c>count u8 name of field</c>, which needs no name.</summary>
internal sealed record CountSyntax(Token Keyword, TypeSyntax Type, Token? Name, Expression Target) : MeasureSyntax(Keyword, Type, Name);
