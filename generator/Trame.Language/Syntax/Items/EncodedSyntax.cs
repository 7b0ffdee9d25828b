namespace Trame.Language.Syntax;

/// <summary><c>encoded hex</c> when it has no escapes, otherwise <c>encoded escaped(…)</c>.</summary>
internal sealed record EncodedSyntax(Token Keyword, List<(Expression Byte, Expression Pair)> Escapes, List<ItemSyntax> Items)
    : ItemSyntax(Keyword.Span);
