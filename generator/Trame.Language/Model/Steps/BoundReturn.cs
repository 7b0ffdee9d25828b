namespace Trame.Language.Model;

internal sealed record BoundReturn(BoundExpression? Value) : BoundStep;
