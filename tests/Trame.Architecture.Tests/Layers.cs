using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Trame.Architecture.Tests;

/// <summary>
/// The folders of a project, from the lowest layer to the highest. A file may use the types of its own folder and of lower layers.
/// Folders that share a layer may not use each other. A folder inside another is listed by itself, as <c>Outer/Inner</c>.
/// </summary>
/// <remarks>It asks the compiler what each name means, so it also sees a use that needs no <c>using</c>, or names no type.</remarks>
internal sealed class Layers(params string[][] lowestFirst)
{
    /// <summary>The project's own folder.</summary>
    public const string Top = ".";

    /// <summary>The folders that are one room with all the folders inside them.</summary>
    public string[] Undivided { get; init; } = [];

    /// <summary>Fails with a line for each wrong arrow.</summary>
    /// <param name="folder">The project's folder, from the root of the repository.</param>
    /// <param name="linkedPaths">The files and folders of other projects that it compiles too.</param>
    public void AssertHeldBy(string folder, params string[] linkedPaths)
    {
        List<string> linked = [.. linkedPaths.SelectMany(SourceProject.TextsAt)];
        List<string> problems = Check(SourceProject.Load(folder) with { Linked = linked });
        Assert.True(problems.Count == 0, string.Join('\n', problems.Prepend($"{folder} breaks its layers:")));
    }

    public List<string> Check(SourceProject project)
    {
        List<string> listed = [.. lowestFirst.SelectMany(layer => layer)];
        List<string> present = [.. project.Files.Keys.Select(FolderOf).Distinct()];
        List<string> problems =
        [
            .. present.Except(listed).Select(folder => $"The folder {folder} is in no layer."),
            .. listed.Except(present).Select(folder => $"The folder {folder} is listed, and has no file."),
        ];
        if (problems.Count > 0)
        {
            return problems;
        }

        CSharpCompilation compilation = project.Compile();
        IEnumerable<SyntaxTree> files = compilation.SyntaxTrees.Where(tree => project.Files.ContainsKey(tree.FilePath));
        return [.. files.SelectMany(file => ProblemsIn(compilation.GetSemanticModel(file))).Distinct()];
    }

    private static string PlaceOf(Location location)
    {
        FileLinePositionSpan span = location.GetLineSpan();
        return $"{span.Path}({span.StartLinePosition.Line + 1})";
    }

    /// <summary>
    /// The types that a node leans on: the one that it names or makes, or whose member it uses, and the one that it gives.
    /// </summary>
    private static IEnumerable<INamedTypeSymbol> TypesUsedBy(SyntaxNode node, SemanticModel model)
    {
        SymbolInfo meaning = model.GetSymbolInfo(node);
        ISymbol symbol = meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault();
        ITypeSymbol owner = symbol as ITypeSymbol ?? symbol?.ContainingType;
        return PartsOf(owner).Concat(PartsOf(model.GetTypeInfo(node).Type));
    }

    private static IEnumerable<INamedTypeSymbol> PartsOf(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => PartsOf(array.ElementType),

            // A tuple or an anonymous type is declared wherever it is written, and belongs to no layer.
            INamedTypeSymbol named when named.IsTupleType || named.IsAnonymousType => named.TypeArguments.SelectMany(PartsOf),
            INamedTypeSymbol named => named.TypeArguments.SelectMany(PartsOf).Prepend(named),
            _ => [],
        };

    private IEnumerable<string> ProblemsIn(SemanticModel model)
    {
        // A type that is not found would hide the arrows that pass through it.
        IEnumerable<Diagnostic> unknownTypes = model.GetDeclarationDiagnostics().Where(error => error.Id is "CS0246" or "CS0234");
        foreach (Diagnostic unknown in unknownTypes)
        {
            yield return $"{PlaceOf(unknown.Location)}: a type is unknown. Reference its assembly from this test project.";
        }

        string from = FolderOf(model.SyntaxTree.FilePath);
        IEnumerable<SyntaxNode> nodes = model.SyntaxTree.GetRoot().DescendantNodes();
        foreach (SyntaxNode use in nodes.Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax))
        {
            foreach (INamedTypeSymbol type in TypesUsedBy(use, model))
            {
                // A linked file has no path.
                IEnumerable<string> files = type.DeclaringSyntaxReferences.Select(part => part.SyntaxTree.FilePath);
                IEnumerable<string> homes = files.Where(path => path.Length > 0).Select(FolderOf);
                foreach (string to in homes.Where(home => home != from && LevelOf(home) >= LevelOf(from)))
                {
                    yield return $"{PlaceOf(use.GetLocation())}: {from} may not use {type.Name}, which is in {to}.";
                }
            }
        }
    }

    private string FolderOf(string path)
    {
        string folder = path.Contains('/', StringComparison.Ordinal) ? path[..path.LastIndexOf('/')] : Top;
        return Array.Find(Undivided, room => path.StartsWith($"{room}/", StringComparison.Ordinal)) ?? folder;
    }

    private int LevelOf(string folder) => Array.FindIndex(lowestFirst, layer => layer.Contains(folder));
}
