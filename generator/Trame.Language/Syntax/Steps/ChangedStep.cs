namespace Trame.Language.Syntax;

/// <summary><c>changed "what";</c></summary>
internal sealed record ChangedStep(Token Keyword, Expression Text) : StepSyntax(Keyword);
