namespace Trame.Language.Model;

internal sealed record BoundAsk(BoundExpression Request) : BoundStep;
