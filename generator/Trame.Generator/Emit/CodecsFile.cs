using Trame.Generator.Emit.Codecs;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit;

/// <summary>The file that holds a spec's enums and messages.</summary>
internal static class CodecsFile
{
    public static string Emit(CodecsModel model, CSharpNames names)
    {
        CodeWriter code = CodeWriter.ForFile(names.Own.Namespace);
        if (model.Types.Any(type => type.Computed.Count + type.Requirements.Count > 0 || type.Fields.Any(field => field.When is not null)))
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
}
