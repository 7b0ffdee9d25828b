namespace Trame.Language.Syntax;

/// <summary><c>import "path";</c> or <c>include "path";</c></summary>
internal sealed record ImportSyntax(Token Path, bool IsInclude) : SyntaxNode;
