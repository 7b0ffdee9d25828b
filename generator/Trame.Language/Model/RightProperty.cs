namespace Trame.Language.Model;

/// <summary>A named value that a right carries for scenarios to read.</summary>
internal sealed record RightProperty(string Name, Constant Value);
