namespace Trame.Language.Model;

/// <summary>A call whose value is not used.</summary>
internal sealed record BoundCallStep(BoundExpression Call) : BoundStep;
