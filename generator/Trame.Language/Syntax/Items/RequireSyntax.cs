namespace Trame.Language.Syntax;

internal sealed record RequireSyntax(Expression Condition) : ItemSyntax(Condition.Span);
