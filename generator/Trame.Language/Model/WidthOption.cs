namespace Trame.Language.Model;

/// <summary>One width that fields can have, with the length that the whole message has then.</summary>
internal sealed record WidthOption(int Width, int Length);
