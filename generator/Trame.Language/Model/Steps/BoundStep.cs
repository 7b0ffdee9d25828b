namespace Trame.Language.Model;

/// <summary>A step of a scenario or a routine.</summary>
internal abstract record BoundStep
{
    public SourceLine? Source { get; init; }

    /// <summary>The clause that it cites when it fails, where that is not the scenario's.</summary>
    public string? Clause { get; init; }

    /// <summary>How long it waits, where that is not the run's time-out.</summary>
    public BoundExpression? Within { get; init; }
}
