using Trame.Generator.Emit.Protocols;
using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit;

/// <summary>The file that holds a spec's constants, client, dispatcher, rights check and descriptor.</summary>
internal static class ProtocolFile
{
    public static string Emit(ProtocolModel model, CSharpNames names)
    {
        CodeWriter code = CodeWriter.ForFile(names.Own.Namespace);
        code.Summary($"The {model.Title ?? model.Package} protocol: its constants, and its descriptor for tools.");
        code.Block($"public static partial class {names.Own.Protocol}", () =>
        {
            code.Summary("Everything that the spec declares.");
            code.Line(
                $"public static {Known.Descriptors}.ProtocolDescriptor Descriptor => {names.Own.Qualify(names.Own.Descriptors)}.Protocol;"
            );
            foreach (ConstModel constant in model.Constants)
            {
                code.Summary(constant.Doc.Length > 0 ? constant.Doc : "A constant of the spec.");
                code.Line(Declare(PublicNames.Constant(names.Own.Protocol, constant.Name), constant.Value, names));
            }
        });
        if (model.Commands.Count > 0)
        {
            new CommandsEmitter(code, model, names).Write();
        }

        if (model.Rights.Count > 0)
        {
            new RightsEmitter(code, model, names).Write();
        }

        new DescriptorEmitter(code, model, names).Write();
        return code.ToString();
    }

    private static string Declare(string name, Constant value, CSharpNames names) =>
        value switch
        {
            DurationConstant => $"public static global::System.TimeSpan {name} => {ConstantEmitter.Write(value, names)};",
            TextConstant => $"public const string {name} = {ConstantEmitter.Write(value, names)};",
            NumberConstant number
                when int.TryParse(
                    Printable.Number(number.Value),
                    System.Globalization.NumberStyles.AllowLeadingSign,
                    System.Globalization.CultureInfo.InvariantCulture,
                    out _
                ) => $"public const int {name} = {Printable.Number(number.Value)};",
            _ => $"public const decimal {name} = {ConstantEmitter.Write(value, names)};",
        };
}
