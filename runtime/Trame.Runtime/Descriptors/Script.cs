using System.ComponentModel;

namespace Trame.Descriptors;

/// <summary>For generated code: the examples and scenarios of a spec, which are built only when a tool asks for them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Script(
    IReadOnlyList<ExampleDescriptor> Examples,
    IReadOnlyList<ScenarioDescriptor> Scenarios,
    IReadOnlyList<RoutineDescriptor> Routines
);

/// <summary>A scenario of a spec. It gives one case for each combination of its variables.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Summary">Its doc comment.</param>
/// <param name="Source">Where it is declared.</param>
/// <param name="Variables">A <see cref="ScriptKind.Let"/> for each variable, whose value is the list that it ranges over.</param>
/// <param name="Options">A <see cref="ScriptKind.Let"/> for each of <c>where</c>, <c>clause</c>, <c>effect</c> and <c>order</c> that it gives.</param>
/// <param name="Body">Its steps.</param>
public sealed record ScenarioDescriptor(
    string Name,
    string Summary,
    SpecLine Source,
    IReadOnlyList<ScriptNode> Variables,
    IReadOnlyList<ScriptNode> Options,
    ScriptNode Body
);

/// <summary>Steps that scenarios share.</summary>
public sealed record RoutineDescriptor(string Name, IReadOnlyList<string> Parameters, ScriptNode Body);

/// <summary>A step, a pattern or an expression of a scenario. <see cref="ScriptKind"/> says what its value and children are.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScriptNode(ScriptKind kind, object? value, params ScriptNode[] children)
{
    /// <summary>What it is.</summary>
    public ScriptKind Kind { get; } = kind;

    /// <summary>A name, a constant or a type.</summary>
    public object? Value { get; } = value;

    /// <summary>Its operands or steps.</summary>
    public IReadOnlyList<ScriptNode> Children { get; } = children;

    /// <summary>Where a step stands.</summary>
    public SpecLine? Source { get; init; }

    /// <summary>The clause that a step cites when it fails, where it is not the scenario's.</summary>
    public string? Clause { get; init; }

    /// <summary>How long a step waits, where it is not the run's time-out.</summary>
    public ScriptNode? Within { get; init; }
}
