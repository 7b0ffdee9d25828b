using Trame.Descriptors;

namespace Trame.Faults;

/// <summary>Where a <see cref="Fault"/> is. Each part is null where it is not known.</summary>
public readonly record struct FaultPlace
{
    /// <summary>The clause of the standard that is broken.</summary>
    public string? Clause { get; init; }

    /// <summary>The field as the spec names it, with its path when it is nested: <c>groups[2].label</c>.</summary>
    public string? Field { get; init; }

    /// <summary>The offset, from the start of the bytes that were decoded.</summary>
    public long? Offset { get; init; }

    /// <summary>The step of the procedure, in words that follow "While".</summary>
    public Phrase? Step { get; init; }

    /// <summary>The line of the spec that found it.</summary>
    public SpecLine? Source { get; init; }
}
