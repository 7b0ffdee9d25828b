namespace Trame.Language.Model;

/// <summary>A value that the spec spells out, or names as a constant or a member.</summary>
internal sealed record BoundLiteral(Constant Value, ExpressionType Type) : BoundExpression(Type);
