namespace Trame.Language.Syntax;

/// <summary><c>option name = value;</c></summary>
internal sealed record OptionSyntax(NamedValue Option) : SyntaxNode;
