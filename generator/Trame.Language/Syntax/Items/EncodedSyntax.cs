namespace Trame.Language.Syntax;

/// <summary><c>encoded name(argument) { items }</c>. Only <c>escaped</c> has escapes, in place of an argument.</summary>
internal sealed record EncodedSyntax(
    Token Keyword,
    Token Encoding,
    Expression? Argument,
    IReadOnlyList<EscapeSyntax> Escapes,
    IReadOnlyList<ItemSyntax> Items
) : ItemSyntax(Keyword.Span);
