namespace Trame.Language.Model;

/// <summary>Where a value ends that cannot tell: after a run over an alphabet, less <paramref name="Leave"/> bytes.</summary>
internal sealed record Region(ByteSet Alphabet, int MaxLength, int Leave)
{
    /// <summary>The only lengths that the value can have, from the shortest, where a <c>width</c> says so.</summary>
    public Seq<int> Lengths { get; init; }
}
