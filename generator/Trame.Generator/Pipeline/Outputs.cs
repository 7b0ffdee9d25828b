using Microsoft.CodeAnalysis;
using Trame.Generator.Emit.Cases;
using Trame.Generator.Emit.Codecs;
using Trame.Generator.Emit.Protocols;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Pipeline;

/// <summary>The three files of a spec. Each is emitted from only its own part of the model, and again only when that changes.</summary>
internal static class Outputs
{
    public static Named<CodecsModel> CodecsOf(Named<ProtocolModel> spec) => new(spec.Model.Codecs, spec.Names);

    public static Named<ProtocolInput> ProtocolOf(Named<ProtocolModel> spec, CasesOption option) =>
        new(new ProtocolInput(CasesInput.RemoveFrom(spec.Model), StateOf(spec.Model, option)), spec.Names);

    /// <returns>One input, or none when there is to be no such file.</returns>
    public static IEnumerable<Named<CasesInput>> CasesOf(Named<ProtocolModel> spec, CasesOption option) =>
        StateOf(spec.Model, option) == CasesState.Included ? [new Named<CasesInput>(CasesInput.Of(spec.Model), spec.Names)] : [];

    public static void AddCodecs(SourceProductionContext output, Named<CodecsModel> input) =>
        output.AddSource($"{input.Names.FileStem}.g.cs", CodecsFile.Emit(input.Model, input.Names, output.CancellationToken));

    public static void AddProtocol(SourceProductionContext output, Named<ProtocolInput> input) =>
        output.AddSource($"{input.Names.FileStem}-Protocol.g.cs", ProtocolFile.Emit(input.Model, input.Names, output.CancellationToken));

    public static void AddCases(SourceProductionContext output, Named<CasesInput> input) =>
        output.AddSource($"{input.Names.FileStem}-Cases.g.cs", CasesFile.Emit(input.Model, input.Names, output.CancellationToken));

    private static CasesState StateOf(ProtocolModel model, CasesOption option)
    {
        if (!option.IncludesCases)
        {
            return CasesState.LeftOut;
        }

        return CasesInput.Of(model).IsEmpty ? CasesState.None : CasesState.Included;
    }
}
