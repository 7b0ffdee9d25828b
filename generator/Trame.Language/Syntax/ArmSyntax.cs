namespace Trame.Language.Syntax;

internal sealed record ArmSyntax(List<Expression> Patterns, Token? Name, List<StepSyntax> Steps);
