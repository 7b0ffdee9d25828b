namespace Trame.Language.Model;

/// <summary>Fixed bytes. The first spelling is written; a trailer may be missing.</summary>
internal sealed record LiteralItem(Seq<string> Spellings, bool IsTrailer = false) : Item
{
    public bool IsAnyCase { get; init; }

    /// <summary>For the last byte of a frame: whether it may also be the first of the next.</summary>
    public bool IsShared { get; init; }
}
