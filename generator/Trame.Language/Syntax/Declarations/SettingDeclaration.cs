namespace Trame.Language.Syntax;

/// <summary><c>setting type name = default;</c></summary>
internal sealed record SettingDeclaration(Token Name, Token Type, Expression Default) : Declaration(Name);
