namespace Trame.Language.Syntax;

/// <summary><c>skip "why";</c></summary>
internal sealed record SkipStep(Token Keyword, Expression Reason) : StepSyntax(Keyword);
