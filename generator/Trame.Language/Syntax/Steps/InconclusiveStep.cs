namespace Trame.Language.Syntax;

/// <summary><c>inconclusive "why";</c></summary>
internal sealed record InconclusiveStep(Token Keyword, Expression Reason) : StepSyntax(Keyword);
