namespace Trame.Generator.Syntax;

internal sealed record MemberSyntax(Token Name, Expression? Value);
