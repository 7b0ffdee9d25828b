namespace Trame.Generator.Model;

internal sealed record Requirement(Formula Condition, string Field, string Text, string? Clause);
