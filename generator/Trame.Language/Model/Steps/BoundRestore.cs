namespace Trame.Language.Model;

/// <summary>Has its steps run when the case ends, however it ends.</summary>
internal sealed record BoundRestore(BoundExpression What, Seq<BoundStep> Steps) : BoundStep;
