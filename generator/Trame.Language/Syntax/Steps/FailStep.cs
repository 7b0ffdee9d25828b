namespace Trame.Language.Syntax;

/// <summary><c>fail "why";</c></summary>
internal sealed record FailStep(Token Keyword, Expression Reason) : StepSyntax(Keyword);
