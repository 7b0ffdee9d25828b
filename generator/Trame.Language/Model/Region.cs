namespace Trame.Language.Model;

/// <summary>Where a value ends that cannot tell: after a run over an alphabet, less <paramref name="Leave"/> bytes.</summary>
internal sealed record Region(ByteSet Alphabet, int MaxLength, int Leave);
