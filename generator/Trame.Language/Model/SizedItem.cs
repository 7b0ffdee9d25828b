namespace Trame.Language.Model;

/// <summary>The item whose end a length gives.</summary>
/// <param name="Index">Its place in the list.</param>
/// <param name="MaxLength">The most bytes that it can take.</param>
/// <param name="Tail">The bytes between its end and the end of the length's range.</param>
internal sealed record SizedItem(int Index, int MaxLength, int Tail);
