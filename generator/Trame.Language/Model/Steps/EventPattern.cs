namespace Trame.Language.Model;

/// <summary>A message that the device has sent unasked, at any time in the case.</summary>
internal sealed record EventPattern(BoundExpression Message) : BoundPattern;
