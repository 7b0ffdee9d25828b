namespace Trame.Language.Syntax;

/// <summary><c>later 2s { steps }</c></summary>
internal sealed record LaterStep(Token Keyword, Expression Delay, IReadOnlyList<StepSyntax> Steps) : StepSyntax(Keyword);
