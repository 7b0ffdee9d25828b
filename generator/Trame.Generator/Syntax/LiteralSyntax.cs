namespace Trame.Generator.Syntax;

internal sealed record LiteralSyntax(Expression Spellings, bool IsTrailer) : ItemSyntax(Spellings.Place);
