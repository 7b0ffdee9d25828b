namespace Trame.Generator.Syntax;

internal sealed record ConstDeclaration(Token Name, Expression Value) : Declaration(Name);
