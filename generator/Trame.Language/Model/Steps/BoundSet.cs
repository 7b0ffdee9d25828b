namespace Trame.Language.Model;

internal sealed record BoundSet(string State, BoundExpression? Place, BoundExpression Value) : BoundStep;
