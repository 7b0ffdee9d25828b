namespace Trame.Language.Model;

internal sealed record BoundLet(string Variable, BoundExpression Value) : BoundStep;
