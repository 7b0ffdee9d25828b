namespace Trame.Language.Syntax;

internal sealed record LiteralSyntax(Expression Spellings, bool IsTrailer) : ItemSyntax(Spellings.Span);
