namespace Trame.Language.Syntax;

/// <summary><c>expect pattern or pattern as name;</c></summary>
internal sealed record ExpectStep(Token Keyword, ArmSyntax Arm) : StepSyntax(Keyword);
