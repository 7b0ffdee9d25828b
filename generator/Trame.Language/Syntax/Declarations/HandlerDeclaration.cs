namespace Trame.Language.Syntax;

/// <summary><c>on Command { steps }</c>, or <c>every period { steps }</c>, whose name is its keyword.</summary>
internal sealed record HandlerDeclaration(Token Name, Expression? Period, IReadOnlyList<StepSyntax> Steps) : Declaration(Name);
