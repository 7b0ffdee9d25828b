namespace Trame.Language.Syntax;

/// <summary><c>operate "what to do", "how to undo it";</c></summary>
internal sealed record OperateStep(Token Keyword, Expression Action, Expression? Undoing) : StepSyntax(Keyword);
