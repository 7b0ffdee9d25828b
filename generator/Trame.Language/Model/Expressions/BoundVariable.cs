namespace Trame.Language.Model;

/// <summary>A variable of a scenario, or a parameter of a routine.</summary>
internal sealed record BoundVariable(string Name, ExpressionType Type) : BoundExpression(Type);
