namespace Trame.Language.Syntax;

/// <summary><c>restore "what" { steps }</c></summary>
internal sealed record RestoreStep(Token Keyword, Expression Description, IReadOnlyList<StepSyntax> Steps) : StepSyntax(Keyword);
