namespace Trame.Generator.Syntax;

internal sealed record BitsSyntax(Token Keyword, TypeSyntax Carrier, List<ItemSyntax> Items) : ItemSyntax(Keyword.Place);
