namespace Trame.Descriptors;

/// <summary>A rule that no case judges.</summary>
public sealed record UntestedRule(string Clause, string Reason);
