using Trame.Descriptors;

namespace Trame.Conformance;

/// <summary>How the standard was broken.</summary>
/// <param name="Clause">The clause, which may be another than the case's: every frame is checked in every case.</param>
/// <param name="Source">The line of the spec that found it, unless the case is derived.</param>
/// <param name="Expected">What should have happened.</param>
/// <param name="Actual">What did.</param>
public sealed record Failure(string Clause, SpecLine? Source, string Expected, string Actual);
