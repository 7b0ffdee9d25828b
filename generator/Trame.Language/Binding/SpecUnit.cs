using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>A spec with the files that it reaches, and no others: editing any other file leaves it equal.</summary>
internal sealed record SpecUnit(string HintName, Seq<NamedFile> Files)
{
    public static IEnumerable<SpecUnit> Gather(IEnumerable<ParsedFile> parsed)
    {
        List<ParsedFile> all =
        [
            .. parsed
                .GroupBy(file => Normalize(file.Source.Path))
                .OrderBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => same.First()),
        ];
        ILookup<string, ParsedFile> byHome = all.Where(file => !file.Syntax.IsPart).ToLookup(HomeOf);
        Dictionary<string, NamedFile> files = all.ToDictionary(
            file => Normalize(file.Source.Path),
            file => new NamedFile(file, PrefixOf(file, byHome[HomeOf(file)].Count() > 1))
        );
        var hintNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (NamedFile root in files.Values.Where(file => file.File.Syntax is { IsPart: false, Package: not null }))
        {
            string wanted = $"{Names.Pascal(root.File.Syntax.Package?.Text ?? "")}.{StemOf(root.File)}";
            string hintName = wanted;
            for (int copy = 2; !hintNames.Add(hintName); copy++)
            {
                hintName = $"{wanted}.{copy}";
            }

            yield return new(hintName, Reach(root, files).ToSeq());
        }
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

    private static List<NamedFile> Reach(NamedFile root, Dictionary<string, NamedFile> files)
    {
        List<NamedFile> reached = [root];
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (ImportSyntax import in reached[i].File.Syntax.Imports)
            {
                // One file past the limit is kept, so that binding can tell the limit from a missing file.
                if (
                    reached.Count <= Limits.Files
                    && files.TryGetValue(Resolve(reached[i].File, import.Path.Text), out NamedFile? file)
                    && !reached.Contains(file)
                )
                {
                    reached.Add(file);
                }
            }
        }

        return reached;
    }

    private static string StemOf(ParsedFile file) =>
        Names.Pascal(string.Concat(file.Source.Name.Substring(0, Math.Max(file.Source.Name.LastIndexOf('.'), 0)).Take(Limits.NameLength)));

    private static string HomeOf(ParsedFile file) =>
        $"{(file.Syntax.Options.Find(option => option.Name.Text == "csharp_namespace")?.Value as StringExpression)?.Value} {file.Syntax.Package?.Text}";

    /// <summary>Classes are named after the package, and also after the file where several files share one.</summary>
    private static string PrefixOf(ParsedFile file, bool sharesPackage)
    {
        string package = Names.Pascal(file.Syntax.Package?.Text.Split('.').Last() ?? "");
        return sharesPackage && StemOf(file) != package ? package + StemOf(file) : package;
    }
}
