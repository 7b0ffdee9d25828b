using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Trame.Architecture.Tests;

/// <summary>The C# files of a project.</summary>
/// <param name="Name">Its assembly's name, to which others may show their internals.</param>
/// <param name="Files">The text of each file, by its path from the project's folder, with forward slashes.</param>
internal sealed record SourceProject(string Name, IReadOnlyDictionary<string, string> Files)
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly CSharpParseOptions Latest = new(LanguageVersion.Preview);

    /// <summary>The text of the files of other projects that it compiles too. They are below all its layers.</summary>
    public IReadOnlyList<string> Linked { get; init; } = [];

    /// <param name="folder">Its folder, from the root of the repository. The last part is also its name.</param>
    public static SourceProject Load(string folder)
    {
        string root = FullPathOf(folder);
        var files = new Dictionary<string, string>();
        foreach (string file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string path = Path.GetRelativePath(root, file).Replace('\\', '/');
            if (path.Split('/')[0] is not ("bin" or "obj"))
            {
                files[path] = File.ReadAllText(file);
            }
        }

        return new SourceProject(Path.GetFileName(folder), files);
    }

    /// <summary>The text of a file, or of each file of a folder.</summary>
    public static IEnumerable<string> TextsAt(string path) =>
        File.Exists(FullPathOf(path)) ? [File.ReadAllText(FullPathOf(path))] : Load(path).Files.Values;

    /// <summary>It need not be free of errors: no source generator runs, and this Roslyn may be older than the language.</summary>
    public CSharpCompilation Compile()
    {
        IEnumerable<SyntaxTree> trees = Files.Select(file => CSharpSyntaxTree.ParseText(file.Value, Latest, file.Key));
        IEnumerable<SyntaxTree> below = Linked.Append(ImplicitUsings).Select(text => CSharpSyntaxTree.ParseText(text, Latest));
        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        IEnumerable<string> others = loadable.Where(path => Path.GetFileNameWithoutExtension(path) != Name);
        return CSharpCompilation.Create(Name, trees.Concat(below), others.Select(path => MetadataReference.CreateFromFile(path)));
    }

    private static string FullPathOf(string path)
    {
        IEnumerable<AssemblyMetadataAttribute> metadata = typeof(SourceProject).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        return Path.Combine(metadata.Single(each => each.Key == "RepositoryRoot").Value, path);
    }
}
