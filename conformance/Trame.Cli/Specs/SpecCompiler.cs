using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using Trame.Descriptors;
using Trame.Generator;

namespace Trame.Cli.Specs;

/// <summary>Runs the real generator and the C# compiler in memory, so that the tool tests the code that its user would ship.</summary>
internal static class SpecCompiler
{
    private const int MostOwnFaults = 5;

    /// <summary>A little of each construct that generated code has.</summary>
    private const string WarmUpCode = """
        using System;
        public readonly record struct Sample(int Number, string? Text)
        {
            static readonly Func<Sample, object?[]> Split = static value => [value.Number, value.Text];
            public static int Read(ReadOnlySpan<byte> source, ref int at) =>
                source[at..].Length is < 1 or > 9 ? 0 : source[at] switch { 1 => 2, _ => "a"u8.Length };
        }
        """;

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
        List<Mistake> mistakes = InReadingOrder(run.Diagnostics.Select(diagnostic => ToMistake(diagnostic, source)), source);
        if (mistakes.Exists(mistake => !mistake.IsWarning))
        {
            return new Compiled(Descriptor: null, mistakes);
        }

        using var image = new MemoryStream();
        EmitResult emitted = empty.AddSyntaxTrees(run.GeneratedTrees).Emit(image);
        if (!emitted.Success)
        {
            IEnumerable<Diagnostic> errors = emitted.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
            return new Compiled(Descriptor: null, [.. errors.Take(MostOwnFaults).Select(error => ToOwnFault(error, source))]);
        }

        image.Position = 0;
        Assembly assembly = new AssemblyLoadContext(source.Path).LoadFromStream(image);
        return new Compiled(DescriptorOf(assembly, source), mistakes);
    }

    private static List<Mistake> InReadingOrder(IEnumerable<Mistake> mistakes, SpecSource source) =>
        [.. mistakes.OrderBy(mistake => (mistake.Path != source.Path, mistake.Path, mistake.Line, mistake.Column))];

    private static ProtocolDescriptor? DescriptorOf(Assembly assembly, SpecSource source)
    {
        List<Type> protocols = [.. assembly.GetExportedTypes().Where(type => DescriptorIn(type) is not null)];

        // Only a spec with imports has several, and has to be bound again to tell which is its own.
        string? ownName = protocols is [var only] ? only.FullName : SpecFiles.ProtocolClassOf(source.Path, source.Files);
        Type? own = protocols.Find(type => type.FullName == ownName);
        return own is null ? null : (ProtocolDescriptor?)DescriptorIn(own)?.GetValue(null);
    }

    private static PropertyInfo? DescriptorIn(Type type) => type.GetProperty("Descriptor", typeof(ProtocolDescriptor));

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

    private static void WarmUp(CSharpCompilation empty) => empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(WarmUpCode)).Emit(Stream.Null);

    private static Mistake ToMistake(Diagnostic diagnostic, SpecSource source)
    {
        // The compiler reports a generator that crashes as a warning of its own, without a place.
        if (diagnostic.Location == Location.None)
        {
            return ToOwnFault(diagnostic, source);
        }

        FileLinePositionSpan place = diagnostic.Location.GetLineSpan();
        LinePosition start = place.StartLinePosition;
        int length = diagnostic.Location.SourceSpan.Length;
        string message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        return new Mistake(place.Path, start.Line + 1, start.Character + 1, length, diagnostic.Id, message)
        {
            IsWarning = diagnostic.Severity == DiagnosticSeverity.Warning,
        };
    }

    private static Mistake ToOwnFault(Diagnostic diagnostic, SpecSource source)
    {
        string firstLine = diagnostic.GetMessage(CultureInfo.InvariantCulture).Split('\n')[0];
        string message = $"Trame could not compile this spec, which is a fault of Trame's: {firstLine}";
        return new Mistake(source.Path, Line: 1, Column: 1, Length: 0, diagnostic.Id, message);
    }

    private sealed class SpecText(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
