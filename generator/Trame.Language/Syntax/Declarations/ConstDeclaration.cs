namespace Trame.Language.Syntax;

internal sealed record ConstDeclaration(Token Name, Expression Value) : Declaration(Name);
