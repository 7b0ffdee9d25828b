namespace Trame.Language.Model;

/// <summary>A <c>require</c>, with its text as the spec has it. A failure is blamed on the first field that it names.</summary>
internal sealed record Requirement(BoundExpression Condition, string Field, string Text, string? Clause);
