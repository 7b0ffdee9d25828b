using Trame.Generator.Emit.Codecs;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>The file that holds a spec's constants, client, dispatcher, rights check and descriptors.</summary>
internal sealed class ProtocolFile(CodeWriter code, ProtocolModel model, ShortNames names)
{
    public static string Emit(ProtocolInput input, CSharpNames csharpNames, CancellationToken cancellationToken)
    {
        ProtocolModel model = input.Protocol;
        var code = new CodeWriter(cancellationToken);
        var names = new ShortNames(csharpNames);
        if (model.Commands.SelectMany(command => command.Answers).Any(answer => answer.Rules.Count > 0))
        {
            code.Line($"#pragma warning disable {FormulaEmitter.Remarks}");
            code.Gap();
        }

        names.WriteHeader(code);
        new ProtocolFile(code, model, names).WriteProtocolClass();
        if (model.Commands.Count > 0)
        {
            new ClientEmitter(code, model, names).Write();
            new DeviceEmitter(code, model, names).Write();
            new ProtocolFile(code, model, names).WriteResults();
        }

        if (model.Rights.Count > 0)
        {
            new RightsEmitter(code, model, names).Write();
        }

        new DescriptorEmitter(code, model, names).Write(input.Cases);
        return code.ToString();
    }

    private static Fragment Declare(string name, Constant value) =>
        value switch
        {
            DurationConstant duration => Fragment.Spaced($"static System::TimeSpan {name} =>", ConstantEmitter.Simple(duration)),
            TextConstant text => Fragment.Spaced($"const string {name} =", CSharp.String(text.Value)),
            NumberConstant { Places: 0, Value: >= int.MinValue and <= int.MaxValue } number =>
                $"const int {name} = {CSharp.Number(number.Value)}",
            NumberConstant number => $"const decimal {name} = {CSharp.Decimal(number.Value)}",
            _ => throw new ArgumentOutOfRangeException(nameof(value)),
        };

    private void WriteResults()
    {
        foreach (CommandModel command in model.Commands)
        {
            if (new CommandMethod(command, model, names).ChoiceName is { } name)
            {
                new ResultEmitter(code, names, command, name).Write();
            }
        }
    }

    private void WriteProtocolClass()
    {
        code.Summary($"The {model.DisplayName} protocol: its constants, and its descriptor for tools.");
        code.Block($"public static partial class {names.Own.Protocol}", () =>
        {
            string descriptor = names.Of(new DescriptorName(names.Own, DescriptorEmitter.ProtocolField));
            code.StartGenerated("Everything that the spec declares.");
            code.Line(Fragment.Spaced("public static Descriptors::ProtocolDescriptor Descriptor =>", descriptor + ";"));
            foreach (ConstModel constant in model.Constants)
            {
                code.StartGenerated(Docs.Or(constant.Doc, "A constant of the spec."));
                code.Line("public " + Declare(PublicNames.Constant(names.Own.Protocol, constant.Name), constant.Value) + ";");
            }
        });
    }
}
