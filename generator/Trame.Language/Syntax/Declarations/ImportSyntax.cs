namespace Trame.Language.Syntax;

internal sealed record ImportSyntax(Token Path, bool IsInclude);
