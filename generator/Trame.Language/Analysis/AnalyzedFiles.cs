using Trame.Language.Binding;
using Trame.Language.Diagnostics;
using Trame.Language.Syntax;

namespace Trame.Language.Analysis;

/// <summary>All that the language knows of some files.</summary>
internal sealed class AnalyzedFiles(IReadOnlyList<ParsedFile> files, IReadOnlyList<BoundSpec> specs)
{
    private readonly Lazy<NameIndex> _index = new(() => Merge([.. specs.Select(spec => spec.BuildIndex())]));

    public IReadOnlyList<ParsedFile> Files { get; } = files;

    /// <summary>One for each file that has a package, and is no part of another.</summary>
    public IReadOnlyList<BoundSpec> Specs { get; } = specs;

    /// <summary>The complaints of parsing and binding, in the order of the text.</summary>
    public IReadOnlyList<SpecDiagnostic> Diagnostics { get; } = Collect(files, specs);

    /// <summary>The names of all the specs, so that a type's uses include those in the specs that import it.</summary>
    public NameIndex Index => _index.Value;

    private static List<SpecDiagnostic> Collect(IReadOnlyList<ParsedFile> files, IReadOnlyList<BoundSpec> specs)
    {
        IEnumerable<SpecDiagnostic> parsing = files.SelectMany(file => file.Mistakes);
        IEnumerable<SpecDiagnostic> binding = specs.SelectMany(spec => spec.Mistakes);
        return [.. SpecDiagnostic.InTextOrder(parsing.Union(binding))];
    }

    private static NameIndex Merge(List<NameIndex> indexes) =>
        new(indexes.SelectMany(index => index.Declarations), indexes.SelectMany(index => index.Uses));
}
