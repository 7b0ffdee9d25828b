using Trame.Cli.Errors;
using Trame.Generator;
using Trame.Text;

namespace Trame.Cli.Specs;

/// <summary>A spec's file, with the text of every file that it reaches.</summary>
internal sealed class SpecSource
{
    private const long LargestFile = 16 * 1024 * 1024;

    private readonly bool _wasGivenInFull;

    private SpecSource(string path, bool wasGivenInFull)
    {
        Path = path;
        _wasGivenInFull = wasGivenInFull;
        var pending = new Queue<string>([path]);
        while (Files.Count <= SpecFiles.MostFiles && pending.TryDequeue(out string? next))
        {
            // A file that is missing is the generator's to report, at the line that names it.
            if (!Files.ContainsKey(next) && (next == path || File.Exists(next)))
            {
                Files[next] = Read(next);
                SpecFiles.ReferencesOf(next, Files[next]).ToList().ForEach(pending.Enqueue);
            }
        }
    }

    public string Path { get; }

    public Dictionary<string, string> Files { get; } = [];

    public static bool IsPath(string spec) => spec.EndsWith(".trame", StringComparison.OrdinalIgnoreCase);

    /// <summary>Loads a spec. For a part, it loads the spec beside it that includes it.</summary>
    public static SpecSource Load(string given)
    {
        string path = IsPath(given) ? Full(given) : throw ToolException.Usage($"'{given}' is no spec: the name of one ends in .trame.");
        bool isRooted = System.IO.Path.IsPathRooted(given);
        var source = new SpecSource(path, isRooted);
        if (SpecFiles.OwnerOf(path, source.Files[path]) is not { } owner)
        {
            return source;
        }

        SpecSource? whole = SpecsBeside(path).Select(spec => new SpecSource(spec, isRooted)).FirstOrDefault(spec => spec.Reaches(path));
        return whole ?? throw new ToolException(ExitCode.Failure, $"'{given}' is a part of {owner}, and no spec beside it includes it.");
    }

    /// <summary>A path in the manner in which the user gave the spec's.</summary>
    public string Show(string path) => _wasGivenInFull ? path : System.IO.Path.GetRelativePath(".", path);

    /// <summary>A line of one of its files, counted from 1; empty if there is none.</summary>
    public string LineOf(string path, int line)
    {
        string text = Files.GetValueOrDefault(path, "").Replace("\r\n", "\n", StringComparison.Ordinal);
        return text.Split('\r', '\n').ElementAtOrDefault(line - 1) ?? "";
    }

    private static IEnumerable<string> SpecsBeside(string path)
    {
        string folder = System.IO.Path.GetDirectoryName(path) ?? ".";
        IEnumerable<string> files = Directory.EnumerateFiles(folder, "*.trame").Order(StringComparer.Ordinal).Select(Full);
        return files.Where(file => SpecFiles.OwnerOf(file, Read(file)) is null);
    }

    private bool Reaches(string path) => Files.ContainsKey(path);

    private static string Full(string path) => System.IO.Path.GetFullPath(path).Replace(System.IO.Path.DirectorySeparatorChar, '/');

    private static string Read(string path) =>
        ToolException.Guard(File.Exists(path) ? ExitCode.Failure : ExitCode.Usage, () => TextFile.Read(path, LargestFile));
}
