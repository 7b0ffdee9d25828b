namespace Trame.Generator.Syntax;

internal sealed record RoleDeclaration(Token Name) : Declaration(Name);
