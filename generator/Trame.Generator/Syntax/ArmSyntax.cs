namespace Trame.Generator.Syntax;

internal sealed record ArmSyntax(List<Expression> Patterns, Token? Name, List<StepSyntax> Steps);
