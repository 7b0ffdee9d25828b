namespace Trame.Language.Syntax;

internal sealed record RightDeclaration(
    Token Name,
    List<GrantSyntax> Grants,
    List<NamedValue> Attributes,
    List<SettingDeclaration> Settings
) : Declaration(Name);
