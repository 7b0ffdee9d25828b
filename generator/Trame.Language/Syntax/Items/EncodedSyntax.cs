namespace Trame.Language.Syntax;

/// <summary><c>encoded hex</c> when it has no escapes, otherwise <c>encoded escaped(…)</c>.</summary>
internal sealed record EncodedSyntax(Token Keyword, IReadOnlyList<EscapeSyntax> Escapes, IReadOnlyList<ItemSyntax> Items)
    : ItemSyntax(Keyword.Span);
