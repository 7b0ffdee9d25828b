namespace Trame.Language.Model;

/// <summary>That a command or a field needs a right, by its name.</summary>
internal sealed record RightUse(string Right, Access Access);
