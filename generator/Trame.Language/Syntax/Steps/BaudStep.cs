namespace Trame.Language.Syntax;

/// <summary><c>baud 9600;</c></summary>
internal sealed record BaudStep(Token Keyword, Expression Speed) : StepSyntax(Keyword);
