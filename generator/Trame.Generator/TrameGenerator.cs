using Microsoft.CodeAnalysis;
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

        IncrementalValueProvider<CasesOption> option = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) => CasesOption.Read(options)
        );

        RegisterSources(context, specs, option);

        // Diagnostics hold positions, so they have branches of their own: a moved line must not emit code again.
        context.RegisterSourceOutput(files.Select(static (file, _) => file.Mistakes.ToSeq()), Report);
        context.RegisterSourceOutput(specs.Select(static (spec, _) => spec.Mistakes), Report);
        context.RegisterSourceOutput(specs.Collect().Select(static (all, _) => ProjectClashes.Find(all)), Report);
        context.RegisterSourceOutput(option, static (output, option) => option.ReportIfWrong(output));
    }

    private static void RegisterSources(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<NamedSpec> specs,
        IncrementalValueProvider<CasesOption> option
    )
    {
        IncrementalValuesProvider<Named<ProtocolModel>> sound = specs.SelectMany(
            static (spec, _) => spec.Protocol is null ? [] : new[] { spec.Protocol }
        );
        IncrementalValuesProvider<(Named<ProtocolModel> Spec, CasesOption Option)> configured = sound.Combine(option);

        context.RegisterSourceOutput(sound.Select(static (spec, _) => Outputs.CodecsOf(spec)), Outputs.AddCodecs);
        context.RegisterSourceOutput(
            configured.Select(static (each, _) => Outputs.ProtocolOf(each.Spec, each.Option)),
            Outputs.AddProtocol
        );
        context.RegisterSourceOutput(configured.SelectMany(static (each, _) => Outputs.CasesOf(each.Spec, each.Option)), Outputs.AddCases);
    }

    private static void Report(SourceProductionContext output, Seq<SpecDiagnostic> mistakes)
    {
        foreach (SpecDiagnostic mistake in mistakes)
        {
            output.ReportDiagnostic(mistake.ToRoslyn());
        }
    }
}
