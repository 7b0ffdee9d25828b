using Trame.Generator.Emit.Protocols;
using Trame.Language.Model;

namespace Trame.Generator.Emit;

/// <summary>The file that holds a spec's constants, client, dispatcher, rights check and descriptor.</summary>
internal static class ProtocolFile
{
    public static string Emit(ProtocolModel model)
    {
        CodeWriter code = CodeWriter.ForFile(model.Codecs.Namespace);
        code.Summary($"The {model.Title ?? model.Package} protocol: its constants, and its descriptor for tools.");
        code.Block($"public static partial class {model.Prefix}Protocol", () =>
        {
            code.Summary("Everything that the spec declares.");
            code.Line($"public static {Known.Descriptors}.ProtocolDescriptor Descriptor => {model.Own("Descriptors")}.Protocol;");
            foreach (ConstModel constant in model.Constants)
            {
                code.Summary(constant.Doc.Length > 0 ? constant.Doc : "A constant of the spec.");
                code.Line(Declare(constant.Identifier, constant.Value));
            }
        });
        if (model.Commands.Count > 0)
        {
            new CommandsEmitter(code, model).Write();
        }

        if (model.Rights.Count > 0)
        {
            new RightsEmitter(code, model).Write();
        }

        new DescriptorEmitter(code, model).Write();
        return code.ToString();
    }

    /// <summary>The full name of one of a spec's generated classes.</summary>
    public static string Own(this ProtocolModel model, string suffix) => $"global::{model.Codecs.Namespace}.{model.Prefix}{suffix}";

    private static string Declare(string name, Constant value) =>
        value.Kind switch
        {
            ConstantKind.Duration => $"public static global::System.TimeSpan {name} => {ConstantEmitter.Write(value)};",
            ConstantKind.Text => $"public const string {name} = {ConstantEmitter.Write(value)};",
            _ when int.TryParse(
                    value.Text,
                    System.Globalization.NumberStyles.AllowLeadingSign,
                    System.Globalization.CultureInfo.InvariantCulture,
                    out _
                ) => $"public const int {name} = {value.Text};",
            _ => $"public const decimal {name} = {ConstantEmitter.Write(value)};",
        };
}
