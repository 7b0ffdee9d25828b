using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Analysis;

/// <summary>A spec with the files that it reaches, and no others: editing any other file leaves it equal.</summary>
internal sealed record SpecUnit(Seq<ParsedFile> Files)
{
    public ParsedFile Root => Files[0];

    /// <param name="root">The spec's main file.</param>
    /// <param name="files">All files, by their normalized paths.</param>
    public static SpecUnit From(ParsedFile root, IReadOnlyDictionary<string, ParsedFile> files)
    {
        List<ParsedFile> reached = [root];
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (ImportSyntax import in reached[i].Syntax.Imports)
            {
                files.TryGetValue(SpecPaths.Resolve(reached[i].Source, import.Path.Text), out ParsedFile? file);

                // One file past the limit is kept, so that binding can tell the limit from a missing file.
                if (file is not null && reached.Count <= Limits.Files && !reached.Contains(file))
                {
                    reached.Add(file);
                }
            }
        }

        return new SpecUnit(reached.ToSeq());
    }

    /// <summary>The file that an import or an include names, if it is there.</summary>
    public ParsedFile? Find(ImportSyntax import)
    {
        string path = SpecPaths.Resolve(import.Path.Span.File, import.Path.Text);
        return Files.FirstOrDefault(file => SpecPaths.Normalize(file.Source.Path) == path);
    }

    public string Hash() => ParsedFile.Hash(string.Concat(Files.Select(file => file.Digest)));

    /// <summary>Reports a spec that is too large to be bound at all.</summary>
    public void CheckLimits(Reporter reporter)
    {
        Declaration? oneTooMany = Files.SelectMany(file => file.Syntax.Declarations).ElementAtOrDefault(Limits.Declarations);
        if (Files.Count > Limits.Files)
        {
            string message = $"A spec reaches at most {Limits.Files} files through its imports.";
            reporter.Report(DiagnosticKinds.Limit, Root.Syntax.Imports[0].Path.Span, message);
        }
        else if (oneTooMany is not null)
        {
            string message = $"A spec has at most {Limits.Declarations} declarations, with those that it imports.";
            reporter.Report(DiagnosticKinds.Limit, oneTooMany.Name.Span, message);
        }
    }
}
