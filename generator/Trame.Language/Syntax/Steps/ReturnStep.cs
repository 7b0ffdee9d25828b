namespace Trame.Language.Syntax;

/// <summary><c>return value;</c></summary>
internal sealed record ReturnStep(Token Keyword, Expression? Value) : StepSyntax(Keyword);
