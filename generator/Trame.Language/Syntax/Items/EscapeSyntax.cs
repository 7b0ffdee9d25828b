namespace Trame.Language.Syntax;

/// <summary>A byte and the two that stand for it: <c>0x7E = 0x7D 0x5E</c>.</summary>
internal sealed record EscapeSyntax(Expression Byte, Expression Pair) : SyntaxNode;
