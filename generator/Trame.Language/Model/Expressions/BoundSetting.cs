namespace Trame.Language.Model;

internal sealed record BoundSetting(string Name, ExpressionType Type) : BoundExpression(Type);
