namespace Trame.Language.Syntax;

/// <summary><c>routine name(parameters) { steps }</c></summary>
internal sealed record RoutineDeclaration(Token Name, IReadOnlyList<Token> Parameters, IReadOnlyList<StepSyntax> Steps) : Declaration(Name);
