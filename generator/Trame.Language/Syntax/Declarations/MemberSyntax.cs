namespace Trame.Language.Syntax;

internal sealed record MemberSyntax(Token Name, Expression? Value);
