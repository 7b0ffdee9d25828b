using Trame.Generator.Naming;
using Trame.Language.Model;
using static Trame.Generator.Emit.Protocols.ConstantEmitter;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the class that builds a spec's descriptors. Each static field comes after those that it uses.</summary>
internal sealed class DescriptorEmitter(CodeWriter code, ProtocolModel model, CSharpNames names)
{
    public void Write() => code.Method($"internal static class {names.Own.Descriptors}", () =>
        {
            var types = new TypeDescriptorEmitter(code, names);
            model.Codecs.Enums.ToList().ForEach(types.Write);
            model.Codecs.Types.ToList().ForEach(types.Write);
            model.Rights.ToList().ForEach(WriteRight);
            model.Commands.ToList().ForEach(WriteCommand);
            WriteProtocol();
            new ScriptEmitter(code, model, names).Write();
        });

    private static string? Roles(string property, Seq<RoleModel>? roles) =>
        roles is { } granted ? $"{property} = {List(granted.Select(role => CSharp.String(role.Name)))}" : null;

    private static string? Spellings(string property, Seq<string>? spellings) =>
        spellings is { } known ? $"{property} = {List(known.Select(ByteString))}" : null;

    private string? Carrier(string property, CarrierModel? carrier) =>
        carrier is null ? null : $"{property} = new({names.Of(carrier.Frame).Descriptor}, {CSharp.String(carrier.Field)})";

    private string Setting(SettingModel setting) =>
        TypeDescriptorEmitter.Field(
            setting.Name,
            setting.Kind.ToString(),
            "Required",
            [
                Quoted("Summary", setting.Doc),
                $"Default = {CSharp.String(setting.Default)}",
                setting is { Min: { } min, Max: { } max } ? $"Min = {CSharp.Decimal(min)}, Max = {CSharp.Decimal(max)}, Step = 1m" : null,
                setting.Enum is null ? null : $"Enum = {names.Of(setting.Enum).Descriptor}",
                setting.Message is null ? null : $"Message = {names.Of(setting.Message).Descriptor}",
                Flag("IsSecret", setting.IsSecret),
            ]
        );

    private void Declare(string type, string name, string arguments, IEnumerable<string?> assignments, Action? more = null)
    {
        code.Gap();
        code.Block(
            $"internal static readonly {Known.Descriptors}.{type} {name} = new({arguments})",
            () =>
            {
                assignments.OfType<string>().ToList().ForEach(assignment => code.Line(assignment + ","));
                more?.Invoke();
            },
            "};"
        );
    }

    private void WriteRight(RightModel right)
    {
        string attributes = string.Join(
            ", ",
            right.Attributes.Select(attribute => $"[{CSharp.String(attribute.Name)}] = {ConstantEmitter.Write(attribute.Value, names)}")
        );
        Declare(
            "RightDescriptor",
            PublicNames.Member(right.Name) + "Right",
            CSharp.String(right.Name),
            [
                Quoted("Summary", right.Doc),
                Quoted("Clause", right.Clause),
                Roles("Readers", right.Readers),
                Roles("Writers", right.Writers),
                Flag("IsCommon", right.IsCommon),
                Flag("AllowsJoker", right.AllowsJoker),
                attributes.Length == 0 ? null : $"Attributes = new {Known.Collections}.Dictionary<string, object> {{ {attributes} }}",
            ]
        );
    }

    private void WriteCommand(CommandModel command) =>
        Declare(
            "CommandDescriptor",
            PublicNames.Command(command.Name) + "Command",
            $"{CSharp.String(command.Name)}, {names.Of(command.Request.Ref).Descriptor}, {Known.Commands}.Effect.{command.Effect}",
            [
                Quoted("Summary", command.Doc),
                Quoted("Clause", command.Clause),
                command.Answer is null ? null : $"Answer = {names.Of(command.Answer).Descriptor}",
                Spellings("Done", command.Done),
                Spellings("Refused", command.Refused),
                Flag("IsLenient", command.IsLenient),
                command.Timeout is null ? null : $"Timeout = {ConstantEmitter.Write(new DurationConstant(command.Timeout.Value), names)}",
                command.Unless.Count == 0
                    ? null
                    : $"Unless = {List(command.Unless.Select(lack => $"new({CSharp.String(lack.Setting)}, {CSharp.String(lack.Member)})"))}",
                command.Right is not { } right
                    ? null
                    : $"Right = {PublicNames.Member(right.Right)}Right, Operation = {RightsEmitter.Operation(right.Access)}",
            ]
        );

    private void WriteProtocol()
    {
        (string Property, IEnumerable<string> Elements)[] lists =
        [
            ("Types", model.VisibleTypes.Select(type => names.Of(type).Descriptor)),
            ("Commands", model.Commands.Select(command => PublicNames.Command(command.Name) + "Command")),
            ("Settings", model.Settings.Select(Setting)),
            ("Roles", model.Roles.Select(role => CSharp.String(role.Name))),
            ("Rights", model.Rights.Select(right => PublicNames.Member(right.Name) + "Right")),
            ("Untested", model.Untested.Select(rule => $"new({CSharp.String(rule.Clause)}, {CSharp.String(rule.Reason)})")),
        ];
        Declare(
            "ProtocolDescriptor",
            "Protocol",
            $"{CSharp.String(model.Package)}, {CSharp.String(model.Hash)}, MakeScript",
            [
                Quoted("Title", model.Title),
                model.Codecs.Fill.Length == 0 ? null : $"Fill = {ByteString(model.Codecs.Fill)}",
                Carrier("RequestCarrier", model.RequestCarrier),
                Carrier("AnswerCarrier", model.AnswerCarrier),
                Flag("HasCustomProcedure", model.HasCustomProcedure),
            ],
            () => lists.Where(list => list.Elements.Any()).ToList().ForEach(list => code.List($"{list.Property} = [", list.Elements, "],"))
        );
    }
}
