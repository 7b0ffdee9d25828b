namespace Trame.Language.Syntax;

internal sealed record SettingDeclaration(Token Name, Token Type, Expression Default) : Declaration(Name);
