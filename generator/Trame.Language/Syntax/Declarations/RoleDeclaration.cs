namespace Trame.Language.Syntax;

/// <summary><c>role name;</c></summary>
internal sealed record RoleDeclaration(Token Name) : Declaration(Name);
