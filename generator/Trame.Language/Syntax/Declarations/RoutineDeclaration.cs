namespace Trame.Language.Syntax;

internal sealed record RoutineDeclaration(Token Name, IReadOnlyList<Token> Parameters, IReadOnlyList<StepSyntax> Steps) : Declaration(Name);
