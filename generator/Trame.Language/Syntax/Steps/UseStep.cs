namespace Trame.Language.Syntax;

/// <summary><c>use setting = value;</c></summary>
internal sealed record UseStep(Token Keyword, Token Setting, Expression Value) : StepSyntax(Keyword);
