namespace Trame.Language.Syntax;

/// <summary>An option, a named argument, a field of a message literal, or a variable of a scenario.</summary>
internal sealed record NamedValue(Token Name, Expression Value) : SyntaxNode;
