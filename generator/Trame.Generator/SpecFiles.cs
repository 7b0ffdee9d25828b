using Trame.Generator.Naming;
using Trame.Language.Analysis;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Generator;

/// <summary>What a host without a project needs to know in order to run the generator on a spec.</summary>
public static class SpecFiles
{
    /// <summary>The most files that a spec may reach.</summary>
    public const int MostFiles = Limits.Files;

    /// <summary>The paths of the files that a spec imports or includes.</summary>
    public static IEnumerable<string> ReferencesOf(string path, string text)
    {
        ParsedFile file = FrontEnd.Parse(path, text);
        return file.Syntax.Imports.Select(import => SpecPaths.Resolve(file.Source, import.Path.Text));
    }

    /// <summary>The package that a file is a part of, or null when it is a spec of its own.</summary>
    public static string? OwnerOf(string path, string text) =>
        FrontEnd.Parse(path, text).Syntax is { IsPart: true } part ? part.Package?.Text : null;

    /// <summary>The full name of the class that has a spec's descriptor, or null when the spec has mistakes.</summary>
    /// <param name="path">The spec.</param>
    /// <param name="files">The text of each file that it reaches, its own included, by path.</param>
    public static string? ProtocolClassOf(string path, IReadOnlyDictionary<string, string> files)
    {
        IEnumerable<ParsedFile> parsed = files.Select(file => FrontEnd.Parse(file.Key, file.Value));
        ProjectSpec? spec = ProjectSpec.Gather(parsed).FirstOrDefault(spec => spec.Unit.Root.Source.Path == path);
        if (spec is null)
        {
            return null;
        }

        SpecNames? names = NamingPass.Run(FrontEnd.Bind(spec.Unit), spec).Protocol?.Names.Own;

        // Reflection knows a namespace without the escapes that source needs.
        return names is null ? null : names.Namespace.Replace("@", "") + "." + names.Protocol;
    }
}
