namespace Trame.Language.Model;

internal sealed record BoundLater(BoundExpression Delay, Seq<BoundStep> Steps) : BoundStep;
