namespace Trame.Language.Syntax;

/// <summary>A rule that no case judges. Its name is the string that says why.</summary>
internal sealed record UntestedDeclaration(Token Name) : Declaration(Name);
