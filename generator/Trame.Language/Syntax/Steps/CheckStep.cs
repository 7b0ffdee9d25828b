namespace Trame.Language.Syntax;

/// <summary><c>check condition, "what was expected";</c></summary>
internal sealed record CheckStep(Token Keyword, Expression Condition, Expression Expected) : StepSyntax(Keyword);
