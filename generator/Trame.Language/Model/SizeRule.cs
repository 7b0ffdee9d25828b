namespace Trame.Language.Model;

/// <summary>A size or a count that a formula over earlier fields gives, with its text as the spec has it.</summary>
internal sealed record SizeRule(BoundExpression Formula, string Text, int Min, int Max);
