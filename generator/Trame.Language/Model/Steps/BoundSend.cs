namespace Trame.Language.Model;

internal sealed record BoundSend(BoundExpression Bytes) : BoundStep;
