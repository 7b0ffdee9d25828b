namespace Trame.Language.Syntax;

internal sealed record BitsSyntax(Token Keyword, TypeSyntax Carrier, List<ItemSyntax> Items) : ItemSyntax(Keyword.Span);
