namespace Trame.Language.Model;

/// <summary>A scenario, which gives a case for each combination of its variables. Its options may read those.</summary>
internal sealed record ScenarioModel(string Name, string Doc, SourceLine Source, Seq<NamedExpression> Variables)
{
    public BoundExpression? Filter { get; init; }

    public BoundExpression? Clause { get; init; }

    public BoundExpression? Effect { get; init; }

    public BoundExpression? Order { get; init; }

    /// <summary>For a probe: the name of the prerequisite that it shows to hold.</summary>
    public BoundExpression? Proves { get; init; }

    /// <summary>The name of a prerequisite, or a list of them.</summary>
    public BoundExpression? Needs { get; init; }

    public Seq<BoundStep> Steps { get; init; }
}
