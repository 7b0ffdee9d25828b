namespace Trame.Language.Syntax;

/// <summary><c>pattern or pattern as name</c>, with the steps that follow it in a <c>match</c>.</summary>
internal sealed record ArmSyntax(IReadOnlyList<Expression> Patterns, Token? Name, IReadOnlyList<StepSyntax> Steps) : SyntaxNode;
