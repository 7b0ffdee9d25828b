namespace Trame.Language.Syntax;

/// <summary><c>observe "part", "what it shows";</c></summary>
internal sealed record ObserveStep(Token Keyword, Expression Part, Expression Expected) : StepSyntax(Keyword);
