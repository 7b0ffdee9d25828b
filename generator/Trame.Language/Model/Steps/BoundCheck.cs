namespace Trame.Language.Model;

internal sealed record BoundCheck(BoundExpression Condition, BoundExpression Expectation) : BoundStep;
