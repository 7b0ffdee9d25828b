namespace Trame.Language.Syntax;

/// <summary><c>require condition</c></summary>
internal sealed record RequireSyntax(Expression Condition) : ItemSyntax(Condition.Span);
