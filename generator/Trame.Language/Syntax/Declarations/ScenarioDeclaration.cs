namespace Trame.Language.Syntax;

internal sealed record ScenarioDeclaration(
    Token Name,
    IReadOnlyList<NamedValue> Variables,
    Expression? Filter,
    IReadOnlyList<StepSyntax> Steps
) : Declaration(Name);
