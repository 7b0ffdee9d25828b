namespace Trame.Language.Syntax;

/// <summary><c>ask request;</c></summary>
internal sealed record AskStep(Token Keyword, Expression Request) : StepSyntax(Keyword);
