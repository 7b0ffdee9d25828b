namespace Trame.Language.Syntax;

/// <summary><c>if condition { steps } else { steps }</c></summary>
internal sealed record IfStep(Token Keyword, Expression Condition, IReadOnlyList<StepSyntax> Then, IReadOnlyList<StepSyntax>? Else)
    : StepSyntax(Keyword);
