namespace Trame.Language.Syntax;

internal sealed record OneofSyntax(Token Keyword, Token? Name, List<ItemSyntax> Items) : ItemSyntax(Keyword.Span);
