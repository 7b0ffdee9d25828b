namespace Trame.Language.Syntax;

/// <summary><c>let name = value;</c></summary>
internal sealed record LetStep(Token Keyword, Token Name, Expression Value) : StepSyntax(Keyword);
