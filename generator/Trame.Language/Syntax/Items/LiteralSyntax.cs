namespace Trame.Language.Syntax;

/// <summary>Fixed bytes, perhaps in several spellings.</summary>
internal sealed record LiteralSyntax(Expression Spellings, bool IsTrailer) : ItemSyntax(Spellings.Span);
