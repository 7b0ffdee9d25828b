namespace Trame.Language.Syntax;

/// <summary><c>wait 2s;</c></summary>
internal sealed record WaitStep(Token Keyword, Expression Duration) : StepSyntax(Keyword);
