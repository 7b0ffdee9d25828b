namespace Trame.Language.Syntax;

internal sealed record RoutineDeclaration(Token Name, List<Token> Parameters, List<StepSyntax> Steps) : Declaration(Name);
