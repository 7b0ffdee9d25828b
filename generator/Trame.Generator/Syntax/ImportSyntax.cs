namespace Trame.Generator.Syntax;

internal sealed record ImportSyntax(Token Path, bool IsInclude);
