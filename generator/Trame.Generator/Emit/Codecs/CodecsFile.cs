using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>The file that holds a spec's enums and messages.</summary>
internal static class CodecsFile
{
    public static string Emit(CodecsModel model, CSharpNames names, CancellationToken cancellationToken)
    {
        var code = new CodeWriter(cancellationToken);

        // For the extension methods of spans, which no qualified name can call in their usual form.
        code.Line("using global::System;");
        code.Gap();
        code.Line($"namespace {names.Own.Namespace};");
        code.Gap();
        if (model.Types.Any(HasFormulas))
        {
            code.Line($"#pragma warning disable {FormulaEmitter.Remarks} // The spec's formulas are written as they stand.");
        }

        foreach (EnumModel type in model.Enums)
        {
            new EnumEmitter(code, type, names.Of(type.Ref)).Write();
        }

        foreach (TypeModel type in model.Types)
        {
            new MessageEmitter(code, type, names, model.Fill).Write();
        }

        return code.ToString();
    }

    private static bool HasFormulas(TypeModel type) => type.Computed.Count > 0 || type.Rules.Any();
}
