namespace Trame.Language.Model;

/// <summary>Fixed bytes. The first spelling is written; a trailer may be missing.</summary>
internal sealed record LiteralItem(Seq<string> Spellings, bool IsTrailer = false) : Item;
