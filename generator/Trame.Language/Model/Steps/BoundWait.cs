namespace Trame.Language.Model;

internal sealed record BoundWait(BoundExpression Duration) : BoundStep;
