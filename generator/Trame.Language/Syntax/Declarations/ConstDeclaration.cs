namespace Trame.Language.Syntax;

/// <summary><c>const NAME = value;</c></summary>
internal sealed record ConstDeclaration(Token Name, Expression Value) : Declaration(Name);
