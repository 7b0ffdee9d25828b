namespace Trame.Language.Model;

internal sealed record BoundOperate(BoundExpression Action, BoundExpression? Undoing) : BoundStep;
