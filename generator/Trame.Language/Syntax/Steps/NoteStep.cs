namespace Trame.Language.Syntax;

/// <summary><c>note "what";</c></summary>
internal sealed record NoteStep(Token Keyword, Expression Text) : StepSyntax(Keyword);
