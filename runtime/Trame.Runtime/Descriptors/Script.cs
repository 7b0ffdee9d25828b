using System.ComponentModel;

namespace Trame.Descriptors;

/// <summary>For generated code: the examples and scenarios of a spec, which are built only when a tool asks for them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Script(
    IReadOnlyList<ExampleDescriptor> Examples,
    IReadOnlyList<ScenarioDescriptor> Scenarios,
    IReadOnlyList<RoutineDescriptor> Routines
)
{
    /// <summary>What the spec's own device does.</summary>
    public IReadOnlyList<HandlerDescriptor> Handlers { get; init; } = [];
}
