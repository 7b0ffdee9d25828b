using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>A spec with the files that it reaches, and no others: editing any other file leaves it equal.</summary>
internal sealed record SpecUnit(Seq<ParsedFile> Files)
{
    public ParsedFile Root => Files[0];

    public static IEnumerable<SpecUnit> Gather(IEnumerable<ParsedFile> parsed)
    {
        List<ParsedFile> all =
        [
            .. parsed
                .GroupBy(file => Normalize(file.Source.Path))
                .OrderBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => same.First()),
        ];
        Dictionary<string, ParsedFile> files = all.ToDictionary(file => Normalize(file.Source.Path));
        IEnumerable<ParsedFile> roots = all.Where(file => file.Syntax is { IsPart: false, Package: not null });
        return roots.Select(root => new SpecUnit(Reach(root, files).ToSeq()));
    }

    /// <summary>The path of an import, which is relative to the file that names it.</summary>
    public static string Resolve(ParsedFile from, string path) =>
        Normalize(
            path.StartsWith("/", StringComparison.Ordinal)
                ? path
                : from.Source.Path.Substring(0, from.Source.Path.Length - from.Source.Name.Length) + path
        );

    public static string Normalize(string path)
    {
        var parts = new List<string>();
        foreach (string part in path.Split('/', '\\').Where((part, index) => part != "." && (part.Length > 0 || index == 0)))
        {
            if (part == ".." && parts.Count > 0 && parts[parts.Count - 1] != "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return string.Join("/", parts);
    }

    private static List<ParsedFile> Reach(ParsedFile root, Dictionary<string, ParsedFile> files)
    {
        List<ParsedFile> reached = [root];
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (ImportSyntax import in reached[i].Syntax.Imports)
            {
                // One file past the limit is kept, so that binding can tell the limit from a missing file.
                if (
                    reached.Count <= Limits.Files
                    && files.TryGetValue(Resolve(reached[i], import.Path.Text), out ParsedFile? file)
                    && !reached.Contains(file)
                )
                {
                    reached.Add(file);
                }
            }
        }

        return reached;
    }
}
