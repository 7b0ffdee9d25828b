namespace Trame.Language.Syntax;

/// <summary>The title of a clause of the standard. Its name is the string that cites the clause.</summary>
internal sealed record ClauseDeclaration(Token Name, Token Title) : Declaration(Name);
