namespace Trame.Language.Model;

/// <summary>Any message that fits a <see cref="BoundMessage"/>, or exactly the bytes of another expression.</summary>
internal sealed record ValuePattern(BoundExpression Value) : BoundPattern;
