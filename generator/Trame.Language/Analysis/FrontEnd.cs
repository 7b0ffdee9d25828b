using Trame.Language.Binding;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Analysis;

/// <summary>
/// The way into the language. <see cref="Analyze(IReadOnlyDictionary{string, string}, CancellationToken)"/> does everything; a host
/// that caches, as the generator does, calls the three stages itself. None throws, but to say that it was cancelled.
/// </summary>
internal static class FrontEnd
{
    /// <param name="texts">The text of each file, by its path.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static AnalyzedFiles Analyze(IReadOnlyDictionary<string, string> texts, CancellationToken cancellationToken = default) =>
        Analyze([.. texts.Select(file => Parse(file.Key, file.Value, cancellationToken))], cancellationToken);

    /// <summary>For an editor, which keeps the trees of the files that have not changed.</summary>
    public static AnalyzedFiles Analyze(IReadOnlyList<ParsedFile> files, CancellationToken cancellationToken = default) =>
        new(files, [.. Gather(files).Select(unit => Bind(unit, cancellationToken))]);

    /// <summary>The first stage: one file on its own. Its text is null when it cannot be read.</summary>
    public static ParsedFile Parse(string path, string? text, CancellationToken cancellationToken = default) =>
        new(path, text, cancellationToken);

    /// <summary>The second stage: each spec with the files that it reaches, in the order of their paths.</summary>
    public static IEnumerable<SpecUnit> Gather(IEnumerable<ParsedFile> files)
    {
        // A project can list one file under two spellings of its path.
        var byPath = new SortedDictionary<string, ParsedFile>(StringComparer.Ordinal);
        foreach (IGrouping<string, ParsedFile> same in files.GroupBy(file => SpecPaths.Normalize(file.Source.Path)))
        {
            byPath.Add(same.Key, same.First());
        }

        IEnumerable<ParsedFile> roots = byPath.Values.Where(file => file.Syntax is { IsPart: false, Package: not null });
        return roots.Select(root => SpecUnit.From(root, byPath));
    }

    /// <summary>The third stage: a spec's model, mistakes and names.</summary>
    public static BoundSpec Bind(SpecUnit unit, CancellationToken cancellationToken = default)
    {
        var reporter = new Reporter();
        unit.CheckLimits(reporter);
        if (reporter.HasErrors)
        {
            return new BoundSpec(unit, reporter.Found.ToSeq());
        }

        Module module = new ModuleLoader(unit, cancellationToken).Load(unit.Root, reporter);
        ProtocolModel model = new ProtocolBinder(module).Bind(unit.Hash());
        List<Module> modules = [module, .. module.Imports];
        return new BoundSpec(unit, reporter.Found.ToSeq())
        {
            Model = reporter.HasErrors ? null : model,
            PartialModel = model,
            Outlines = modules.Select(SpecOutline.Of).ToSeq(),
            ImportedTypes = module.Imports.SelectMany(import => import.Types.Messages).Select(type => type.Model).ToSeq(),
            Names = [.. modules.Select(each => each.Index)],
        };
    }
}
