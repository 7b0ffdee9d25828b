namespace Trame.Descriptors;

/// <summary>A scenario of a spec. It gives one case for each combination of its variables.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Summary">Its doc comment.</param>
/// <param name="Source">Where it is declared.</param>
/// <param name="Variables">A <see cref="ScriptKind.Let"/> for each variable, whose value is the list that it ranges over.</param>
/// <param name="Options">
/// A <see cref="ScriptKind.Let"/> for its <c>where</c>, and for each option that it gives, such as <c>clause</c>.
/// </param>
/// <param name="Body">Its steps.</param>
public sealed record ScenarioDescriptor(
    string Name,
    string Summary,
    SpecLine Source,
    IReadOnlyList<ScriptNode> Variables,
    IReadOnlyList<ScriptNode> Options,
    ScriptNode Body
);
