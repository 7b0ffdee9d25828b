namespace Trame.Language.Model;

internal sealed record BoundFor(string Variable, BoundExpression List, Seq<BoundStep> Body) : BoundStep;
