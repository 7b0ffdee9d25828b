namespace Trame.Generator.Syntax;

internal sealed record GrantSyntax(Token Operation, List<Token> Roles);
