namespace Trame.Language.Syntax;

internal sealed record RoleDeclaration(Token Name) : Declaration(Name);
