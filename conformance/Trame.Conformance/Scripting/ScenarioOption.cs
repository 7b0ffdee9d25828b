namespace Trame.Conformance.Scripting;

/// <summary>The options of a scenario. Their nodes have these names in lower case.</summary>
internal enum ScenarioOption
{
    Clause,
    Effect,
    Order,

    /// <summary>The condition that a combination must meet.</summary>
    Where,
}
