using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace Trame.Generator.Tests.Harness;

/// <summary>One run of the generator, whose output can be compiled under the least forgiving settings that a user could have.</summary>
internal sealed class Generated
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Specs",
        references: "System.Private.CoreLib System.Runtime System.Collections System.Linq System.Memory Trame.Runtime"
            .Split(' ')
            .Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location)),
        options: new(
            OutputKind.DynamicallyLinkedLibrary,
            checkOverflow: true,
            warningLevel: 9999,
            generalDiagnosticOption: ReportDiagnostic.Error,
            concurrentBuild: false
        )
    );

    private readonly GeneratorDriver _driver;

    private Generated(GeneratorDriver driver)
    {
        _driver = driver.RunGenerators(Empty);
        Result = _driver.GetRunResult().Results.Single();
        Assert.True(Result.Exception is null, Result.Exception?.ToString());
    }

    public GeneratorRunResult Result { get; }

    public string[] Ids => [.. Result.Diagnostics.Select(diagnostic => diagnostic.Id)];

    /// <summary>The diagnostics, as the compiler prints them.</summary>
    public string Mistakes => string.Join("\n", Result.Diagnostics);

    public string Code => string.Concat(Result.GeneratedSources.Select(source => $"// {source.HintName}\n{source.SourceText}\n"));

    public static Generated From(string declarations) => From(SpecFile.Of(declarations));

    public static Generated From(params AdditionalText[] files) =>
        new(
            CSharpGeneratorDriver.Create(
                [new TrameGenerator().AsSourceGenerator()],
                files,
                Language,
                driverOptions: new(default, trackIncrementalGeneratorSteps: true)
            )
        );

    /// <summary>The text of the one generated file whose name ends like this.</summary>
    public string FileEndingIn(string end) =>
        Result.GeneratedSources.Single(source => source.HintName.EndsWith(end, StringComparison.Ordinal)).SourceText.ToString();

    /// <summary>Runs again, in a project that sets an MSBuild property.</summary>
    public Generated WithProperty(string name, string value) =>
        new(_driver.WithUpdatedAnalyzerConfigOptions(new ProjectProperty(name, value)));

    public Generated Edit(AdditionalText before, AdditionalText after) => new(_driver.ReplaceAdditionalText(before, after));

    /// <summary>Compiles and loads the output, with some C# of a user's. Any diagnostic fails the test.</summary>
    public Compiled Compile(string user = "")
    {
        Assert.True(Result.Diagnostics.IsEmpty, Mistakes);
        using var image = new MemoryStream();
        EmitResult emitted = Empty
            .AddSyntaxTrees(Result.GeneratedSources.Select(source => source.SyntaxTree))
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(user, Language))
            .Emit(image, xmlDocumentationStream: Stream.Null);
        string[] remarks =
        [
            .. emitted.Diagnostics.Where(remark => remark.Severity != DiagnosticSeverity.Hidden).Take(5).Select(WithItsLine),
        ];
        Assert.True(remarks.Length == 0, string.Join("\n", remarks));
        image.Position = 0;
        return new(new AssemblyLoadContext(null, isCollectible: false).LoadFromStream(image));
    }

    private static string WithItsLine(Diagnostic remark)
    {
        const int MostShown = 300;
        SourceText? file = remark.Location.SourceTree?.GetText();
        string line = file?.Lines.GetLineFromPosition(remark.Location.SourceSpan.Start).ToString() ?? "";
        return $"{remark}\n{line[..Math.Min(line.Length, MostShown)]}";
    }
}
