namespace Trame.Language.Model;

/// <summary>The field of a block that says whether its message goes on, and its two values as a user would type them.</summary>
internal sealed record BlockEnd(string Field, string More, string Last);
