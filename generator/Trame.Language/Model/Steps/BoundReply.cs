namespace Trame.Language.Model;

/// <summary>Ends a handler with a value, or with <c>done</c> or <c>refused</c>.</summary>
internal sealed record BoundReply(BoundPattern Answer) : BoundStep;
