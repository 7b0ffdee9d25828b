namespace Trame.Language.Syntax;

/// <summary><c>set state = value;</c> or <c>set state[place] = value;</c></summary>
internal sealed record SetStep(Token Keyword, Token State, Expression? Place, Expression Value) : StepSyntax(Keyword);
