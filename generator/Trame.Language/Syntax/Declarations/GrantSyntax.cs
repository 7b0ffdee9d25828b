namespace Trame.Language.Syntax;

internal sealed record GrantSyntax(Token Operation, List<Token> Roles);
