namespace Trame.Language.Syntax;

internal sealed record ArmSyntax(IReadOnlyList<Expression> Patterns, Token? Name, IReadOnlyList<StepSyntax> Steps);
