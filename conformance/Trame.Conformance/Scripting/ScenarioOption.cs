namespace Trame.Conformance.Scripting;

/// <summary>The options of a scenario. Their nodes have these names in lower case.</summary>
internal enum ScenarioOption
{
    Clause,
    Effect,
    Order,
    Proves,
    Needs,

    /// <summary>The condition that a combination must meet.</summary>
    Where,
}
