namespace Trame.Language.Syntax;

/// <summary>A type with its arguments: <c>digits(6, pad = ' ')</c>.</summary>
internal sealed record TypeSyntax(Token Name, IReadOnlyList<Expression> Arguments, IReadOnlyList<NamedValue> Named) : SyntaxNode;
