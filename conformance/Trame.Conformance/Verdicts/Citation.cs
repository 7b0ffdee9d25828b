using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>The clause and the line of the spec that a step stands for.</summary>
internal sealed record Citation(string Clause, SpecLine? Source = null)
{
    public static readonly Citation None = new("");

    /// <summary>The same line under another clause, if one is given.</summary>
    public Citation Under(string? clause) => clause is null ? this : this with { Clause = clause };

    /// <summary>The fault, as found here. It keeps its own field, offset and step.</summary>
    public Fault Locate(Fault fault) => fault with { Place = fault.Place with { Clause = Clause, Source = Source } };
}
