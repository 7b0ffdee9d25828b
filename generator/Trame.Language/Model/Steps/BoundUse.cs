namespace Trame.Language.Model;

/// <summary>Changes a setting until the case ends.</summary>
internal sealed record BoundUse(string Setting, BoundExpression Value) : BoundStep;
