using Trame.Language.Binding;
using Trame.Language.Diagnostics;
using Trame.Language.Model;

namespace Trame.Language.Analysis;

/// <summary>A spec after binding. It is full of positions, so a host that caches keeps only what it takes from here.</summary>
internal sealed class BoundSpec(SpecUnit unit, Seq<SpecDiagnostic> mistakes)
{
    public SpecUnit Unit { get; } = unit;

    /// <summary>What binding found wrong with it. Its files have their own lists, and so have the specs that it imports.</summary>
    public Seq<SpecDiagnostic> Mistakes { get; } = mistakes;

    /// <summary>Null when it or a spec that it imports has an error. Warnings leave it whole.</summary>
    public ProtocolModel? Model { get; init; }

    /// <summary>The model in spite of errors, for an editor; never to emit from. Null only past the limits of a spec.</summary>
    public ProtocolModel? PartialModel { get; init; }

    /// <summary>The names of the spec, then those of each spec that it imports.</summary>
    public Seq<SpecOutline> Outlines { get; init; }

    /// <summary>The messages of the specs that it imports.</summary>
    public Seq<TypeModel> ImportedTypes { get; init; }

    public IReadOnlyList<NameRecorder> Names { private get; init; } = [];

    /// <summary>A build has no use for the index, so it is made only on request.</summary>
    public NameIndex BuildIndex() => NameRecorder.BuildIndex(Names);
}
