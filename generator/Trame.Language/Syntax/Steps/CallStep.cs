namespace Trame.Language.Syntax;

/// <summary><c>routine(arguments);</c></summary>
internal sealed record CallStep(Token Keyword, Expression Call) : StepSyntax(Keyword);
