namespace Trame.Language.Syntax;

/// <summary><c>break;</c></summary>
internal sealed record BreakStep(Token Keyword) : StepSyntax(Keyword);
