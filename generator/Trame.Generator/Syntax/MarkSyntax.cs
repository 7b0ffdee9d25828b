namespace Trame.Generator.Syntax;

internal sealed record MarkSyntax(Token Name) : ItemSyntax(Name.Place);
