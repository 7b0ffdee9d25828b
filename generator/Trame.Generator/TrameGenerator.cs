using Microsoft.CodeAnalysis;
using Trame.Generator.Emit;
using Trame.Generator.Naming;
using Trame.Generator.Pipeline;
using Trame.Language.Analysis;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;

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
            .Select(
                static (file, cancellationToken) => FrontEnd.Parse(file.Path, SpecReader.Read(file, cancellationToken), cancellationToken)
            )
            .WithTrackingName("Parse");

        IncrementalValuesProvider<NamedSpec> specs = files
            .Collect()
            .SelectMany(static (all, _) => ProjectSpec.Gather(all))
            .Select(static (spec, cancellationToken) => NamingPass.Run(FrontEnd.Bind(spec.Unit, cancellationToken), spec))
            .WithTrackingName("Bind");

        IncrementalValuesProvider<Named<ProtocolModel>> protocols = specs.SelectMany(
            static (spec, _) => spec.Protocol is { } model ? new[] { model } : []
        );
        IncrementalValuesProvider<Named<CodecsModel>> codecs = protocols
            .Select(static (protocol, _) => new Named<CodecsModel>(protocol.Model.Codecs, protocol.Names))
            .WithTrackingName("Codecs");
        context.RegisterSourceOutput(codecs, static (output, model) =>
            output.AddSource($"{model.Names.FileStem}.g.cs", CodecsFile.Emit(model.Model, model.Names))
        );
        context.RegisterSourceOutput(protocols, static (output, model) =>
            output.AddSource($"{model.Names.FileStem}-Protocol.g.cs", ProtocolFile.Emit(model.Model, model.Names))
        );

        Report(context, files.Select(static (file, _) => file.Mistakes.ToSeq()));
        Report(context, specs.Select(static (spec, _) => spec.Mistakes));
        Report(context, specs.Collect().SelectMany(static (all, _) => new[] { ProjectClashes.Find(all) }));
    }

    private static void Report(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Seq<SpecDiagnostic>> mistakes
    ) =>
        context.RegisterSourceOutput(mistakes, static (output, all) =>
            all.ToList().ForEach(mistake => output.ReportDiagnostic(mistake.ToRoslyn()))
        );
}
