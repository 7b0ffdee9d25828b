namespace Trame.Language.Syntax;

/// <summary><c>bits(u8) { parts }</c></summary>
internal sealed record BitsSyntax(Token Keyword, TypeSyntax Carrier, IReadOnlyList<ItemSyntax> Items) : ItemSyntax(Keyword.Span);
