namespace Trame.Language.Syntax;

/// <summary><c>syntax = "trame1";</c></summary>
internal sealed record VersionSyntax(Token Version) : SyntaxNode;
