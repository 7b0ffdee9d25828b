using Trame.Conformance.Results;

namespace Trame.Conformance.Findings;

/// <summary>What came of one clause.</summary>
/// <param name="Clause">The clause, or empty for the cases that cite none.</param>
/// <param name="Tally">Its own cases, and any other that broke it.</param>
internal sealed record ClauseRow(string Clause, Tally Tally);
