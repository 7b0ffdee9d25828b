using Trame.Language.Binding;
using Trame.Language.Binding.Layouts;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Analysis;

/// <summary>
/// Follows a spec's includes and imports, and binds their types. An imported spec reports its own mistakes when it is compiled itself.
/// </summary>
internal sealed class ModuleLoader(SpecUnit unit, CancellationToken cancellationToken)
{
    private readonly BindingRun _run = new(BindType, cancellationToken);
    private readonly Dictionary<ParsedFile, Module> _loaded = [];
    private readonly List<ParsedFile> _loading = [];

    // A cycle back to the spec is found deep in its imports, and reported at its own import that leads there.
    private string? _cycle;

    public Module Load(ParsedFile root, Reporter reporter)
    {
        _loading.Add(root);
        References references = Follow(root, reporter);
        _loading.Remove(root);

        var module = new Module(references.Files, [.. references.Imports.Distinct()], reporter, _run);
        AccountForMistakes(module, references.Missing);
        IndexFiles(module);
        BindTypes(module);
        _loaded[root] = module;
        return module;
    }

    private static TypeSymbol? BindType(Module module, Declaration declaration) =>
        declaration switch
        {
            EnumDeclaration members => new EnumBinder(module, members).Bind(),
            TypeDeclaration message => new MessageBinder(module, message).Bind(),
            _ => null,
        };

    private static void AccountForMistakes(Module module, List<ImportSyntax> missing)
    {
        bool hasSyntaxErrors = module.Files.SelectMany(file => file.Mistakes).Any(mistake => mistake.IsError);
        if (hasSyntaxErrors || missing.Count > 0 || module.Imports.Any(import => import.Reporter.HasErrors))
        {
            module.Reporter.FailSilently();
        }

        missing.ForEach(module.Unknown.ExcuseMissing);
        foreach (ParsedFile file in module.Files)
        {
            module.Unknown.ExcuseUnread(file);
        }

        foreach (Module import in module.Imports)
        {
            module.Unknown.ExcuseLike(import.Unknown);
        }
    }

    private static void BindTypes(Module module)
    {
        // This comes before the constants, since a back end reads it from the syntax too and knows none.
        Expression? chosen = module.Options[BackEndOption.CSharpNamespace];
        if (chosen is not null && module.Constants.String(chosen) is { } text)
        {
            module.BackEndOptions.Add(new BackEndOption(BackEndOption.CSharpNamespace, text, chosen.Span));
        }

        module.Constants.Declare([.. module.All<ConstDeclaration>()]);
        module.Keywords = Keywords.StyleOf(module.Options, KeywordStyle.Exact);
        if (module.Options.Bytes("separators") is { Length: > 0 } separators)
        {
            module.Separators = separators;
        }

        foreach (Declaration declaration in module.All<Declaration>().Where(each => each is TypeDeclaration or EnumDeclaration))
        {
            module.Types.Declare(declaration);
        }

        ByteSet ownFill = ByteSet.Of(module.Options.Bytes("fill") ?? "");
        module.Fill = module.Imports.Aggregate(ownFill, (fill, import) => fill | import.Fill);
        module.Types.BindAll();
    }

    private static string? ProblemWith(ImportSyntax import, ParsedFile? found, string? package)
    {
        string path = import.Path.Text;
        if (found is null)
        {
            return $"Cannot find \"{path}\". "
                + "The path is relative to this file; in a build, the file must be one of the project's specs too.";
        }

        if (import.IsInclude)
        {
            return found.Syntax.PartOf(package) is not null ? null : $"To be included, \"{path}\" must start with: part of {package};";
        }

        return found.Syntax.IsPart ? $"\"{path}\" is a part of a spec. Use 'include' in that spec, or import the spec itself." : null;
    }

    private void IndexFiles(Module module)
    {
        module.Index.Declare(NameKind.Package, module.Package);
        foreach (ParsedFile file in module.Files)
        {
            module.Index.DeclareFile(file.Source);
            if (file.Syntax.PartOf(module.Package.Text) is { } package)
            {
                module.Index.Use(package.Span, module.Package);
            }
        }

        foreach (ImportSyntax import in module.Files.SelectMany(file => file.Syntax.Imports))
        {
            if (unit.Find(import) is { } found)
            {
                module.Index.UseFile(import.Path.Span, found.Source);
            }
        }
    }

    private References Follow(ParsedFile root, Reporter reporter)
    {
        var references = new References(Files: [root], Imports: [], Missing: []);

        // The list grows while it is read, since a part can include others.
        for (int i = 0; i < references.Files.Count; i++)
        {
            foreach (ImportSyntax import in references.Files[i].Syntax.Imports)
            {
                Follow(import, references, reporter);
            }
        }

        return references;
    }

    private void Follow(ImportSyntax import, References references, Reporter reporter)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ParsedFile? found = unit.Find(import);
        string? problem = ProblemWith(import, found, references.Files[0].Syntax.Package?.Text);
        if (problem is not null)
        {
            reporter.Report(DiagnosticKinds.Import, import.Path.Span, problem);
        }

        if (found is null || problem is not null)
        {
            references.Missing.Add(import);
        }
        else if (import.IsInclude)
        {
            references.Include(found);
        }
        else if (Import(found, import.Path, reporter) is { } imported)
        {
            references.Imports.AddRange([imported, .. imported.Imports]);
        }
        else
        {
            references.Missing.Add(import);
        }
    }

    /// <returns>Null when the file is still being loaded, so that importing it closes a cycle.</returns>
    private Module? Import(ParsedFile file, Token path, Reporter reporter)
    {
        if (ReferenceEquals(file, _loading[0]))
        {
            _cycle = string.Join(" -> ", _loading.Append(file).Select(step => step.Source.Name));
        }

        Module? module = _loading.Contains(file) ? null : LoadOnce(file);
        if (_cycle is not null && _loading.Count == 1)
        {
            reporter.Report(DiagnosticKinds.Cycle, path.Span, $"The imports form a cycle: {_cycle}.");
            _cycle = null;
        }

        return module;
    }

    private Module LoadOnce(ParsedFile file) => _loaded.TryGetValue(file, out Module? known) ? known : Load(file, new Reporter());

    /// <summary>What a spec's <c>include</c> and <c>import</c> lines lead to, and the lines that lead nowhere.</summary>
    private sealed record References(List<ParsedFile> Files, List<Module> Imports, List<ImportSyntax> Missing)
    {
        public void Include(ParsedFile part)
        {
            if (!Files.Contains(part))
            {
                Files.Add(part);
            }
        }
    }
}
