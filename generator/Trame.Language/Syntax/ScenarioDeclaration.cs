namespace Trame.Language.Syntax;

internal sealed record ScenarioDeclaration(Token Name, List<NamedValue> Variables, Expression? Filter, List<StepSyntax> Steps)
    : Declaration(Name);
