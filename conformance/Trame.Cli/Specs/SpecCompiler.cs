using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using Trame.Descriptors;
using Trame.Generator;

namespace Trame.Cli.Specs;

/// <summary>Runs the real generator and the C# compiler on a spec, in memory, so that the tool tests the code that its user would ship.</summary>
internal static class SpecCompiler
{
    private static readonly string[] Framework =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "System.Collections",
        "System.Linq",
        "System.Memory",
    ];

    public static Compiled Compile(SpecSource source)
    {
        CSharpCompilation empty = CreateCompilation();

        // Much of the time goes into starting the compiler, which another core can do while the generator runs.
        _ = Task.Run(() => WarmUp(empty));
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new TrameGenerator().AsSourceGenerator()],
            source.Files.Select(file => new SpecText(file.Key, file.Value))
        );
        GeneratorDriverRunResult run = driver.RunGenerators(empty).GetRunResult();
        if (!run.Diagnostics.IsEmpty)
        {
            return new(
                null,
                [
                    .. run
                        .Diagnostics.Select(diagnostic => ToMistake(diagnostic, source))
                        .OrderBy(mistake => (mistake.Path != source.Path, mistake.Path, mistake.Line, mistake.Column)),
                ]
            );
        }

        using var image = new MemoryStream();
        if (empty.AddSyntaxTrees(run.GeneratedTrees).Emit(image) is { Success: false } failed)
        {
            return new(
                null,
                [
                    .. failed
                        .Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                        .Take(5)
                        .Select(diagnostic => ToMistake(diagnostic, source)),
                ]
            );
        }

        image.Position = 0;
        return new(DescriptorOf(new AssemblyLoadContext(source.Path).LoadFromStream(image), source), []);
    }

    /// <summary>Only a spec with imports has several, and has to be bound again to tell which is its own.</summary>
    private static ProtocolDescriptor? DescriptorOf(Assembly assembly, SpecSource source)
    {
        Type? protocol =
            assembly.GetExportedTypes().Where(type => type.GetProperty("Descriptor")?.PropertyType == typeof(ProtocolDescriptor)).ToList()
                is [var only]
                ? only
            : SpecFiles.ProtocolClassOf(source.Path, source.Files) is { } name ? assembly.GetType(name)
            : null;
        return protocol?.GetProperty("Descriptor")?.GetValue(null) as ProtocolDescriptor;
    }

    private static CSharpCompilation CreateCompilation()
    {
        string folder = Path.GetDirectoryName(typeof(object).Assembly.Location) ?? "";
        IEnumerable<string> references = Framework
            .Select(name => Path.Combine(folder, name + ".dll"))
            .Append(typeof(DecodeResult).Assembly.Location);
        return CSharpCompilation.Create(
            "Spec",
            [],
            references.Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)
        );
    }

    private static void WarmUp(CSharpCompilation empty) =>
        empty
            .AddSyntaxTrees(
                CSharpSyntaxTree.ParseText(
                    """
                    using System;
                    public readonly record struct Sample(int Number, string? Text)
                    {
                        static readonly Func<Sample, object?[]> Split = static value => [value.Number, value.Text];
                        public static int Read(ReadOnlySpan<byte> source, ref int at) => source[at..].Length is < 1 or > 9 ? 0 : source[at] switch { 1 => 2, _ => "a"u8.Length };
                    }
                    """
                )
            )
            .Emit(Stream.Null);

    private static Mistake ToMistake(Diagnostic diagnostic, SpecSource source)
    {
        FileLinePositionSpan place = diagnostic.Location.GetLineSpan();
        string message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        return diagnostic.Id.StartsWith("TRM", StringComparison.Ordinal)
            ? new(
                place.Path,
                place.StartLinePosition.Line + 1,
                place.StartLinePosition.Character + 1,
                diagnostic.Location.SourceSpan.Length,
                diagnostic.Id,
                message
            )
            : new(
                source.Path,
                1,
                1,
                0,
                diagnostic.Id,
                $"Trame could not compile this spec, which is a fault of Trame's: {message.Split('\n')[0]}"
            );
    }

    private sealed class SpecText(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
