using System.Text.RegularExpressions;

namespace Trame.Language.Tests.Harness;

/// <summary>The specs of this repository.</summary>
internal static partial class Corpus
{
    public static string Root { get; } = FindRoot();

    /// <summary>The text of each spec, by its path from the root.</summary>
    public static IReadOnlyDictionary<string, string> Specs { get; } = Read("*.trame", "specs", "tests");

    /// <summary>Every spec, and every snippet of the manual.</summary>
    public static IReadOnlyList<string> Texts { get; } = [.. Specs.Values, .. Snippets()];

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Protocols.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }

    private static SortedDictionary<string, string> Read(string pattern, params string[] folders)
    {
        var texts = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (string folder in folders)
        {
            foreach (string file in Directory.EnumerateFiles(Path.Combine(Root, folder), pattern, SearchOption.AllDirectories))
            {
                string path = Path.GetRelativePath(Root, file).Replace('\\', '/');
                if (!path.Contains("/bin/") && !path.Contains("/obj/"))
                {
                    texts.Add(path, File.ReadAllText(file));
                }
            }
        }

        return texts;
    }

    private static IEnumerable<string> Snippets()
    {
        string[] pages = [File.ReadAllText(Path.Combine(Root, "README.md")), .. Read("*.md", "docs", "specs").Values];
        return pages.SelectMany(page => Snippet().Matches(page)).Select(match => match.Groups[1].Value);
    }

    [GeneratedRegex(@"```trame\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Snippet();
}
