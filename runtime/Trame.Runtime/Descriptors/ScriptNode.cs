using System.ComponentModel;

namespace Trame.Descriptors;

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
