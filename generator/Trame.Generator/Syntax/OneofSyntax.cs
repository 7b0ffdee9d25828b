namespace Trame.Generator.Syntax;

internal sealed record OneofSyntax(Token Keyword, Token? Name, List<ItemSyntax> Items) : ItemSyntax(Keyword.Place);
