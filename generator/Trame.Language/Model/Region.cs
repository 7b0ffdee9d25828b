namespace Trame.Language.Model;

/// <summary>The extent of a value that cannot find its own end: a run over an alphabet, less the last <paramref name="Leave"/> bytes.</summary>
internal sealed record Region(ByteSet Alphabet, int MaxLength, int Leave);
