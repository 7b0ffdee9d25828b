using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using Trame.Generator;

namespace Trame.Fuzz;

/// <summary>Runs the generator on a spec. It must report mistakes or write C# that compiles, and never throw.</summary>
internal sealed class SpecTarget : ITarget
{
    private static readonly CSharpCompilation Empty = CSharpCompilation.Create("Fuzzed", options: new(OutputKind.DynamicallyLinkedLibrary));

    private static readonly Lazy<CSharpCompilation> WithLibraries = new(() =>
        Empty.AddReferences(
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Where(path =>
                    Path.GetFileName(path) is var name
                    && (name.StartsWith("System.", StringComparison.Ordinal) || name == "Trame.Runtime.dll")
                )
                .Select(path => MetadataReference.CreateFromFile(path))
        )
    );

    public IEnumerable<byte[]> Seeds()
    {
        Assembly assembly = typeof(SpecTarget).Assembly;
        foreach (string name in assembly.GetManifestResourceNames())
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            string text = reader.ReadToEnd();
            foreach (
                string spec in name.EndsWith(".md", StringComparison.Ordinal)
                    ? text.Split("```trame\n").Skip(1).Select(rest => rest.Split("```")[0])
                    : [text]
            )
            {
                yield return Encoding.UTF8.GetBytes(spec);
            }
        }
    }

    public void Check(byte[] input) => Generate(input);

    public void CheckThoroughly(byte[] input)
    {
        GeneratorRunResult result = Generate(input);
        CSharpCompilation compilation = WithLibraries.Value.AddSyntaxTrees(result.GeneratedSources.Select(source => source.SyntaxTree));
        if (
            result.Diagnostics.IsEmpty
            && compilation.GetDiagnostics().FirstOrDefault(found => found.Severity >= DiagnosticSeverity.Warning) is { } diagnostic
        )
        {
            throw new FindingException($"The generated code does not compile: {diagnostic}");
        }
    }

    private static GeneratorRunResult Generate(byte[] input)
    {
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new TrameGenerator().AsSourceGenerator()],
            [new Spec(Encoding.UTF8.GetString(input))]
        );
        GeneratorRunResult result = driver.RunGenerators(Empty).GetRunResult().Results[0];
        return result.Exception is null ? result : throw new FindingException($"The generator threw {result.Exception}");
    }

    private sealed class Spec(string text) : AdditionalText
    {
        public override string Path => "fuzzed.trame";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
