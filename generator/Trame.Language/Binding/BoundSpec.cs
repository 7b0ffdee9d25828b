using Trame.Language.Diagnostics;
using Trame.Language.Model;

namespace Trame.Language.Binding;

/// <summary>A spec's model, which is null when it has errors, and what was found wrong with it.</summary>
internal sealed record BoundSpec(ProtocolModel? Model, Seq<SpecDiagnostic> Mistakes)
{
    /// <summary>The names of the spec, then those of each spec that it imports. They are known even when there is no model.</summary>
    public Seq<SpecOutline> Outlines { get; init; }

    /// <summary>The messages of the specs that it imports.</summary>
    public Seq<TypeModel> ImportedTypes { get; init; }
}
