namespace Trame.Testing.Devices;

/// <summary>A device to measure the conformance kit against.</summary>
/// <param name="Name">Unique in the catalogue: the spec, a slash, and what sets the device apart.</param>
/// <param name="Spec">The spec whose run must fail the device if it is faulty, and pass it if it is sound.</param>
/// <param name="Settings">What the run must be told about the device.</param>
/// <param name="Clauses">The clauses of which a failing case may rightly cite one. A sound device has none.</param>
/// <param name="Factory">Makes the device.</param>
public sealed record TestDevice(
    string Name,
    string Spec,
    IReadOnlyDictionary<string, string> Settings,
    IReadOnlyList<string> Clauses,
    Func<TimeProvider, IInspectableSimulator> Factory
)
{
    /// <summary>For a faulty device, the same one without its mistake.</summary>
    public TestDevice? Repaired { get; init; }

    /// <summary>Makes the device, in its initial state.</summary>
    public IInspectableSimulator Create(TimeProvider time) => Factory(time);

    public override string ToString() => Name;

    internal TestDevice Breaking(IReadOnlyList<string> clauses, TestDevice repaired) =>
        this with
        {
            Clauses = clauses,
            Repaired = repaired,
        };
}
