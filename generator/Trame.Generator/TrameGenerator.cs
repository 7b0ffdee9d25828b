using Microsoft.CodeAnalysis;
using Trame.Generator.Emit;
using Trame.Generator.Pipeline;
using Trame.Language.Binding;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Generator;

/// <summary>Compiles each <c>.trame</c> file of a project into C#.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TrameGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<ParsedFile> files = context
            .AdditionalTextsProvider.Where(static file => file.Path.EndsWith(".trame", StringComparison.OrdinalIgnoreCase))
            .Select(static (file, cancellationToken) => new ParsedFile(file.Path, SpecReader.Read(file, cancellationToken)))
            .WithTrackingName("Parse");

        IncrementalValuesProvider<BoundSpec> specs = files
            .Collect()
            .SelectMany(static (all, _) => SpecUnit.Gather(all))
            .Select(static (unit, _) => SpecBinder.Bind(unit))
            .WithTrackingName("Bind");

        IncrementalValuesProvider<ProtocolModel> protocols = specs.SelectMany(
            static (spec, _) => spec.Model is { } model ? new[] { model } : []
        );
        IncrementalValuesProvider<CodecsModel> codecs = protocols
            .Select(static (protocol, _) => protocol.Codecs)
            .WithTrackingName("Codecs");
        context.RegisterSourceOutput(codecs, static (output, model) => output.AddSource($"{model.HintName}.g.cs", CodecsFile.Emit(model)));
        context.RegisterSourceOutput(protocols, static (output, model) =>
            output.AddSource($"{model.Codecs.HintName}-Protocol.g.cs", ProtocolFile.Emit(model))
        );

        Report(context, files.Select(static (file, _) => file.Mistakes.ToSeq()));
        Report(context, specs.Select(static (spec, _) => spec.Mistakes));
        Report(context, specs.Collect().SelectMany(static (all, _) => new[] { Clashes(all) }));
    }

    private static void Report(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Seq<SpecDiagnostic>> mistakes
    ) =>
        context.RegisterSourceOutput(mistakes, static (output, all) =>
            all.ToList().ForEach(mistake => output.ReportDiagnostic(mistake.ToRoslyn()))
        );

    private static Seq<SpecDiagnostic> Clashes(IEnumerable<BoundSpec> specs)
    {
        List<DeclaredType> types = [.. specs.SelectMany(spec => spec.Declared)];
        HashSet<string> namespaces = [.. types.SelectMany(type => Namespaces.Around(type.FullName))];
        IEnumerable<SpecDiagnostic> twice = types
            .GroupBy(type => type.FullName)
            .SelectMany(same => same.Skip(1))
            .Select(type => type.Clash);
        IEnumerable<SpecDiagnostic> hidden = types
            .Where(type => namespaces.Contains(type.FullName))
            .Select(type =>
                type.Clash with
                {
                    Message =
                        $"Another spec has {type.FullName} as its namespace. Rename this type, or give that spec another csharp_namespace.",
                }
            );
        return twice.Concat(hidden).Take(Limits.ErrorsPerFile).ToSeq();
    }
}
