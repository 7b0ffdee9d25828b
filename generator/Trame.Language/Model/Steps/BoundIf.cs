namespace Trame.Language.Model;

internal sealed record BoundIf(BoundExpression Condition, Seq<BoundStep> Then, Seq<BoundStep>? Else) : BoundStep;
