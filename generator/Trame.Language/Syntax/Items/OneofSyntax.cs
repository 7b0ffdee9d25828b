namespace Trame.Language.Syntax;

/// <summary><c>oneof name { alternatives }</c></summary>
internal sealed record OneofSyntax(Token Keyword, Token? Name, IReadOnlyList<ItemSyntax> Items) : ItemSyntax(Keyword.Span);
