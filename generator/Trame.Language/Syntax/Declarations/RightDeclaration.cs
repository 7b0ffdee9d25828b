namespace Trame.Language.Syntax;

/// <summary><c>right NAME { grants, attributes and settings }</c></summary>
internal sealed record RightDeclaration(
    Token Name,
    IReadOnlyList<GrantSyntax> Grants,
    IReadOnlyList<AttributeSyntax> Attributes,
    IReadOnlyList<SettingDeclaration> Settings
) : Declaration(Name);
