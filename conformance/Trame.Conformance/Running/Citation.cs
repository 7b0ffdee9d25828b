using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>The clause and the line of the spec that a step stands for.</summary>
internal sealed record Citation(string Clause, SpecLine? Source = null)
{
    public Citation Under(string? clause) => clause is null ? this : this with { Clause = clause };
}
