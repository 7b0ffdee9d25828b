namespace Trame.Language.Model;

internal sealed record BoundObserve(BoundExpression Part, BoundExpression Shown) : BoundStep;
