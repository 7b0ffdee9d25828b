namespace Trame.Language.Model;

/// <summary>A right by its C# name, and whether it is needed to write or to read.</summary>
internal sealed record RightUse(string Member, bool IsWrite);
