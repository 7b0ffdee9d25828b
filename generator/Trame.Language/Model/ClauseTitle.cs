namespace Trame.Language.Model;

/// <summary>The heading that the standard gives to a clause.</summary>
internal sealed record ClauseTitle(string Clause, string Title);
