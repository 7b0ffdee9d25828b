namespace Trame.Language.Model;

/// <summary>A clause of the standard that no case can judge.</summary>
internal sealed record UntestedRule(string Clause, string Reason);
