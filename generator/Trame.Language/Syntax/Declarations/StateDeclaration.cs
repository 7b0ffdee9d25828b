namespace Trame.Language.Syntax;

/// <summary><c>state type name = start;</c>, or with <c>repeated(count)</c> before its type, a list of them.</summary>
internal sealed record StateDeclaration(Token Name, Expression? Count, Token Type, Expression Start) : Declaration(Name);
