namespace Trame.Language.Model;

/// <summary>Patterns, the variable that takes what matched one of them, and the steps that follow.</summary>
internal sealed record BoundArm(Seq<BoundPattern> Patterns, string? Variable, Seq<BoundStep> Steps);
