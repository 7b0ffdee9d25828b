namespace Trame.Language.Syntax;

/// <summary><c>for name in values { steps }</c></summary>
internal sealed record ForStep(Token Keyword, Token Variable, Expression Values, IReadOnlyList<StepSyntax> Steps) : StepSyntax(Keyword);
