namespace Trame.Language.Model;

/// <summary>Stands for an expression whose error has been reported, so that binding can go on.</summary>
internal sealed record BoundMistake() : BoundExpression(ExpressionType.Unknown);
