using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;
using static Trame.Generator.Emit.Protocols.ConstantEmitter;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the descriptors of enums and messages, with the conversions between typed and untyped values.</summary>
internal sealed class TypeDescriptorEmitter(CodeWriter code, CSharpNames names)
{
    public static string Field(string name, string kind, string presence, IEnumerable<string?> facts) =>
        $"new({CSharp.String(name)}, {Known.Descriptors}.FieldKind.{kind}{(presence == "Required" ? "" : $", {Known.Descriptors}.Presence.{presence}")}){Initializer(facts)}";

    public void Write(EnumModel type)
    {
        code.Gap();
        code.List(
            $"internal static readonly {Known.Descriptors}.EnumDescriptor {names.Of(type.Ref).DescriptorField} = new({CSharp.String(type.Ref.Name)}, {CSharp.Bool(type.Ref.IsOpen)}, [",
            type.Members.Select(member => $"new({CSharp.String(member.Name)}, {CSharp.Number(member.Value)})"),
            "]);"
        );
    }

    public void Write(TypeModel type)
    {
        string factory = type.Layout == Layout.Frame ? "OfFrame" : "OfMessage";
        List<ChoiceItem> choices = [.. type.Choices];
        IEnumerable<string> fields = type.Fields.Select(field => Describe(field, type, choices)).Concat(type.Computed.Select(Describe));
        code.Gap();
        string hides = names.Of(type.Ref).DescriptorField == nameof(GetType) ? "new " : "";
        code.Line(
            $"internal static {hides}readonly {Known.Descriptors}.TypeDescriptor {names.Of(type.Ref).DescriptorField} = {Known.Descriptors}.TypeDescriptor.{factory}<{names.Of(type.Ref).FullName}>("
        );
        code.Indented(() =>
        {
            string info =
                $"{CSharp.String(type.Ref.Name)}, {CSharp.String(type.Doc)}, {CSharp.String(type.Clause ?? "")}, {Known.Descriptors}.Sender.{type.From}";
            code.List($"new({info}, [", fields, "]),");
            code.Line(
                $"static value => {List(type.Fields.Select((field, index) => Untyped(type, field, index)).Concat(type.Computed.Select(field => $"value.{names.Of(type.Ref).Property(field.Name)}")))},"
            );
            WriteFactory([.. type.Fields]);
        });
    }

    private static string Describe(ComputedField field)
    {
        bool isFlag = field.IsFlag;
        bool isSecret = !isFlag && field.Formula.ReadsSecret;
        return Field(field.Name, isFlag ? "Flag" : "Number", "Computed", [Quoted("Summary", field.Doc), Flag("IsSecret", isSecret)]);
    }

    private string Describe(Field field, TypeModel type, List<ChoiceItem> choices)
    {
        ValueEmitter value = ValueEmitter.For(field.Codec, names);
        int group =
            field.Presence == Presence.Choice && choices.Count > 1 ? choices.FindIndex(choice => choice.Choices.Contains(field)) : 0;
        return Field(
            field.Name,
            value.Kind,
            field.Presence.ToString(),
            [
                Quoted("Summary", field.Doc),
                .. value.Facts,
                field.Presence == Presence.Repeated ? $"MinCount = {field.MinCount}, MaxCount = {field.MaxCount}" : null,
                group > 0 ? $"Group = {group}" : null,
                Quoted("Default", field == type.Width?.Field ? $"{type.Width.Options[0].Width}" : null),
                Flag("IsSecret", field.IsSecret),
            ]
        );
    }

    private string Untyped(TypeModel type, Field field, int index)
    {
        (ValueEmitter value, string property) = (ValueEmitter.For(field.Codec, names), $"value.{names.Of(type.Ref).Property(field.Name)}");
        return field.Presence switch
        {
            Presence.Required => value.Untyped(property),
            Presence.Repeated =>
                $"{Known.Linq}.ToArray({Known.Linq}.Select({property}, static element => (object?){value.Untyped("element")}))",
            _ => $"{property} is {{ }} field{index} ? (object){value.Untyped($"field{index}")} : null",
        };
    }

    /// <summary>Arguments are worked out beforehand: a branch among them would take stack for all those before it.</summary>
    private void WriteFactory(List<Field> fields) =>
        code.Block(
            "static fields =>",
            () =>
            {
                for (int index = 0; index < fields.Count; index++)
                {
                    code.Line($"var value{index} = {Typed(fields[index], index)};");
                }

                code.Line($"return new({string.Join(", ", fields.Select((_, index) => $"value{index}"))});");
            },
            "});"
        );

    private string Typed(Field field, int index)
    {
        ValueEmitter value = ValueEmitter.For(field.Codec, names);
        return field.Presence switch
        {
            Presence.Required => value.Typed($"fields[{index}]!"),
            Presence.Repeated =>
                $"{Known.ValueList}.From({Known.Linq}.Select(({Known.Collections}.IReadOnlyList<object?>)fields[{index}]!, static element => {value.Typed("element!")}))",

            // A bare null would convert to empty bytes.
            _ => $"fields[{index}] is {{ }} field{index} ? {value.Typed($"field{index}")} : default({ValueEmitter.TypeOf(field, names)})",
        };
    }
}
