namespace Trame.Language.Syntax;

/// <summary><c>match { arms }</c></summary>
internal sealed record MatchStep(Token Keyword, IReadOnlyList<ArmSyntax> Arms) : StepSyntax(Keyword);
