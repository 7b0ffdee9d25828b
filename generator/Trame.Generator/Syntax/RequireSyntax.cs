namespace Trame.Generator.Syntax;

internal sealed record RequireSyntax(Expression Condition) : ItemSyntax(Condition.Place);
