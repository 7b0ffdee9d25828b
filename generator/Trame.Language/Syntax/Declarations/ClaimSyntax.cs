using Trame.Language.Model;

namespace Trame.Language.Syntax;

/// <summary>What an example says of some bytes.</summary>
internal sealed record ClaimSyntax(Token Keyword, Claim Kind, Expression Bytes) : SyntaxNode;
