namespace Trame.Language.Model;

internal sealed record BoundSay(Statement Statement, BoundExpression Text) : BoundStep;
