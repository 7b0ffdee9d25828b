namespace Trame.Language.Syntax;

/// <summary><c>length u8 name of range</c>, which needs no name.</summary>
internal sealed record LengthSyntax(Token Keyword, TypeSyntax Type, Token? Name, Expression Range) : MeasureSyntax(Keyword, Type, Name);
