namespace Trame.Generator.Emit.Protocols;

/// <summary>What becomes of a spec's examples, scenarios and routines.</summary>
internal enum CasesState
{
    /// <summary>The spec has none.</summary>
    None,

    /// <summary>They are in a file of their own.</summary>
    Included,

    /// <summary>The project asked for an assembly without them.</summary>
    LeftOut,
}
