namespace Trame.Language.Model;

internal sealed record BoundBreak : BoundStep;
