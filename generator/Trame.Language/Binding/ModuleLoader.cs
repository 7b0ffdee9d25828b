using Trame.Language.Diagnostics;
using Trame.Language.Syntax;

namespace Trame.Language.Binding;

/// <summary>Follows a spec's includes and imports. An imported spec reports its own mistakes when it is compiled itself.</summary>
internal sealed class ModuleLoader(SpecUnit unit)
{
    private readonly Symbols _symbols = new();
    private readonly Dictionary<ParsedFile, Module> _loaded = [];
    private readonly List<ParsedFile> _loading = [];
    private string? _cycle;

    public Module Load(ParsedFile root, Reporter reporter)
    {
        _loading.Add(root);
        List<ParsedFile> files = [root];
        var imports = new List<Module>();
        for (int i = 0; i < files.Count; i++)
        {
            foreach (ImportSyntax import in files[i].Syntax.Imports)
            {
                if (Find(files[i], import, root, reporter) is not { } found)
                {
                    continue;
                }

                if (import.IsInclude && !files.Contains(found))
                {
                    files.Add(found);
                }
                else if (!import.IsInclude && Import(found, import.Path, reporter) is { } imported)
                {
                    imports.AddRange([imported, .. imported.Imports]);
                }
            }
        }

        _loading.Remove(root);
        if (files.Any(file => file.Mistakes.Count > 0))
        {
            reporter.Inherit();
        }

        var module = new Module(files, [.. imports.Distinct()], _symbols, reporter);
        module.BindTypes();
        return _loaded[root] = module;
    }

    private ParsedFile? Find(ParsedFile from, ImportSyntax import, ParsedFile root, Reporter reporter)
    {
        string path = import.Path.Text;
        ParsedFile? found = unit.Files.FirstOrDefault(file => SpecUnit.Normalize(file.Source.Path) == SpecUnit.Resolve(from, path));
        string? package = root.Syntax.Package?.Text;
        string? problem = found?.Syntax switch
        {
            null =>
                $"Cannot find \"{path}\". The path is relative to this file; in a build, the file must be one of the project's specs too.",
            { IsPart: true } when !import.IsInclude =>
                $"\"{path}\" is a part of a spec. Use 'include' in that spec, or import the spec itself.",
            var syntax when import.IsInclude && (!syntax.IsPart || syntax.Package?.Text != package) =>
                $"To be included, \"{path}\" must start with: part of {package};",
            _ => null,
        };
        if (problem is not null)
        {
            reporter.Report(DiagnosticKinds.Import, import.Path.Span, problem);
        }

        return problem is null ? found : null;
    }

    private Module? Import(ParsedFile file, Token path, Reporter reporter)
    {
        if (_loading.IndexOf(file) is >= 0 and var start)
        {
            _cycle = start == 0 ? string.Join(" -> ", _loading.Append(file).Select(step => step.Source.Name)) : _cycle;
            reporter.Inherit();
        }

        Module? module =
            _loading.Contains(file) ? null
            : _loaded.TryGetValue(file, out Module? known) ? known
            : Load(file, new Reporter());
        if (_cycle is not null && _loading.Count == 1)
        {
            reporter.Report(DiagnosticKinds.Cycle, path.Span, $"The imports form a cycle: {_cycle}.");
            _cycle = null;
        }

        if (module?.Reporter.ErrorCount > 0)
        {
            reporter.Inherit();
        }

        return module;
    }
}
