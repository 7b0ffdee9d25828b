namespace Trame.Language.Syntax;

/// <summary><c>let name = value;</c> in a right.</summary>
internal sealed record AttributeSyntax(Token Name, Expression Value) : SyntaxNode;
