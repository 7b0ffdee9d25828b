namespace Trame.Language.Syntax;

/// <summary>Tokens that the parser stepped over after it reported a mistake.</summary>
internal sealed record SkippedSyntax : SyntaxNode;
