namespace Trame.Language.Syntax;

/// <summary><c>reply answer;</c></summary>
internal sealed record ReplyStep(Token Keyword, Expression Answer) : StepSyntax(Keyword);
