namespace Trame.Language.Syntax;

/// <summary>One of the things that a command <c>returns</c>: a type, or <c>done = ACK</c>, perhaps with a <c>where</c>.</summary>
internal sealed record OutcomeSyntax(Token Name, OutcomeKind Kind, Expression? Value, Expression? Rule) : SyntaxNode;
