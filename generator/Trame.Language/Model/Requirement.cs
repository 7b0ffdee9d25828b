namespace Trame.Language.Model;

internal sealed record Requirement(Formula Condition, string Field, string Text, string? Clause);
