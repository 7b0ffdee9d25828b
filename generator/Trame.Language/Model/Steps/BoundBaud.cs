namespace Trame.Language.Model;

internal sealed record BoundBaud(BoundExpression Speed) : BoundStep;
