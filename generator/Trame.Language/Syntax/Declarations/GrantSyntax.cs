using Trame.Language.Model;

namespace Trame.Language.Syntax;

/// <summary><c>read: roles;</c> or <c>write: roles;</c></summary>
internal sealed record GrantSyntax(Token Keyword, Access Kind, IReadOnlyList<Token> Roles) : SyntaxNode;
