namespace Trame.Language.Syntax;

/// <summary>A member of an enum.</summary>
internal sealed record MemberSyntax(Token Name, Expression? Value) : SyntaxNode;
