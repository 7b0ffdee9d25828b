namespace Trame.Language.Syntax;

/// <summary><c>send bytes;</c></summary>
internal sealed record SendStep(Token Keyword, Expression Message) : StepSyntax(Keyword);
