namespace Trame.Language.Syntax;

/// <summary>An option, a named argument, or a field of a message literal.</summary>
internal sealed record NamedValue(Token Name, Expression Value);
