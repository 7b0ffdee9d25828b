namespace Trame.Language.Syntax;

/// <summary><c>scenario name for x in values where filter { steps }</c></summary>
internal sealed record ScenarioDeclaration(
    Token Name,
    IReadOnlyList<NamedValue> Variables,
    Expression? Filter,
    IReadOnlyList<StepSyntax> Steps
) : Declaration(Name);
