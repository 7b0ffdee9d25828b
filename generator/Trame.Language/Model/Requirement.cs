namespace Trame.Language.Model;

internal sealed record Requirement(BoundExpression Condition, string Field, string Text, string? Clause);
