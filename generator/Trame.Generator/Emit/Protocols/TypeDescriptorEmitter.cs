using Trame.Generator.Emit.Values;
using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Protocols;

/// <summary>Writes the descriptors of enums and messages, with the conversions between typed and untyped values.</summary>
internal sealed class TypeDescriptorEmitter(CodeWriter code, ShortNames names)
{
    /// <param name="name">The name of the field or setting.</param>
    /// <param name="kind">What it holds.</param>
    /// <param name="presence">A member of the runtime's <c>Presence</c>, or null for a required field.</param>
    public static Fragment NewField(string name, FieldKind kind, string? presence = null)
    {
        string[] arguments = [CSharp.String(name), $"Descriptors::FieldKind.{kind}"];
        return Fragment.Call("new", presence is null ? arguments : [.. arguments, $"Descriptors::Presence.{presence}"]);
    }

    public void Write(EnumModel type)
    {
        string header = $"internal static readonly Descriptors::EnumDescriptor {names.DescriptorOf(type.Ref)} = new";
        IEnumerable<string> members = type.Members.Select(member => $"new({CSharp.String(member.Name)}, {CSharp.Number(member.Value)})");
        string isOpen = $"isOpen: {CSharp.Bool(type.Ref.IsOpen)}";
        code.Line(Fragment.Call(header, CSharp.String(type.Ref.Name), isOpen, Fragment.Collection(members)) + ";");
    }

    public void Write(TypeModel type)
    {
        string field = names.DescriptorOf(type.Ref);

        // The descriptor of a message named Get hides a method of object.
        string modifiers = field == nameof(GetType) ? "static new readonly" : "static readonly";
        string factory = type.Layout == Layout.Frame ? "OfFrame" : "OfMessage";
        Fragment descriptor = Fragment.Call(
            $"Descriptors::TypeDescriptor.{factory}<{names.Of(type.Ref)}>",
            Info(type),
            Split(type),
            Create(type)
        );
        code.Line(Fragment.Spaced($"internal {modifiers} Descriptors::TypeDescriptor {field} =", descriptor + ";"));
    }

    private static Fragment Describe(ComputedField field)
    {
        var facts = new Initializer();
        facts.SetText("Summary", field.Doc);
        facts.SetFlag("IsSecret", !field.IsFlag && field.Formula.ReadsSecret);
        return facts.After(NewField(field.Name, field.IsFlag ? FieldKind.Flag : FieldKind.Number, presence: "Computed"));
    }

    private Fragment Info(TypeModel type)
    {
        List<ChoiceItem> choices = [.. type.Choices];
        IEnumerable<Fragment> onWire = type.Fields.Select(field => Describe(field, choices));
        IEnumerable<Fragment> computed = type.Computed.Select(Describe);
        return Fragment.Call(
            "new",
            "Name: " + CSharp.String(type.Ref.Name),
            "Summary: " + CSharp.String(type.Doc),
            "Clause: " + CSharp.String(type.Clause ?? ""),
            $"From: Descriptors::Sender.{type.From}",
            "Fields: " + Fragment.Collection(onWire.Concat(computed))
        );
    }

    private Fragment Describe(Field field, List<ChoiceItem> choices)
    {
        ValueEmitter value = ValueEmitter.For(field, names.Names);
        var facts = new Initializer();
        facts.SetText("Summary", field.Doc);
        value.Describe(facts, names);
        if (field.Presence == Presence.Repeated)
        {
            facts.Set("MinCount", $"{field.MinCount}");
            facts.Set("MaxCount", $"{field.MaxCount}");
        }

        // Alternatives of the same oneof share a group, and 0 is the default.
        bool canBeInLaterGroup = field.Presence == Presence.Choice && choices.Count > 1;
        int group = canBeInLaterGroup ? choices.FindIndex(choice => choice.Choices.Contains(field)) : 0;
        if (group > 0)
        {
            facts.Set("Group", $"{group}");
        }

        if (field.Default is { } number)
        {
            facts.SetText("Default", CSharp.Number(number));
        }

        if (field is { IsSequence: true, Codec: NumberCodec sequence })
        {
            facts.SetFlag("IsSequence", true);
            facts.SetText("Default", CSharp.Number(sequence.Min));
        }

        facts.SetFlag("IsSecret", field.IsSecret);
        string? presence = field.Presence == Presence.Required ? null : field.Presence.ToString();
        return facts.After(NewField(field.Name, value.Kind, presence));
    }

    /// <summary>A function from a message to the untyped values of its fields.</summary>
    private Fragment Split(TypeModel type)
    {
        MessageNames message = names.Names.Of(type.Ref);
        IEnumerable<Fragment> onWire = type.Fields.Select((field, index) => ToUntyped(field, "value." + message.Property(field), index));
        IEnumerable<string> computed = type.Computed.Select(field => "value." + message.Property(field.Name));
        Fragment[] values = [.. onWire, .. computed];
        return "static value => " + Fragment.Collection(values);
    }

    private Fragment ToUntyped(Field field, string property, int index)
    {
        ValueEmitter value = ValueEmitter.For(field, names.Names);
        switch (field.Presence)
        {
            case Presence.Required:
                return value.ToUntyped(property, names);
            case Presence.Repeated:
                Fragment convert = "static element => (object?)" + value.ToUntyped("element", names);
                return Fragment.Call("Linq::Enumerable.ToArray", Fragment.Call("Linq::Enumerable.Select", property, convert));
            default:
                string given = $"field{index}";
                return Fragment.Spaced($"{property} is {{ }} {given}", "? (object)" + value.ToUntyped(given, names), ": null");
        }
    }

    /// <summary>A function from the untyped values of the fields to a message.</summary>
    private Fragment Create(TypeModel type)
    {
        MessageNames message = names.Names.Of(type.Ref);
        var locals = new Identifiers("fields", "element");
        List<string> arguments = [];
        List<Fragment> statements = [];

        // Arguments are worked out beforehand: a branch among them would take stack for all those before it.
        foreach (Field field in type.Fields)
        {
            string local = locals.Local(message.Property(field));
            Fragment value = ToTyped(field, $"fields[{arguments.Count}]", local, locals);
            statements.Add(Fragment.Spaced($"var {local} =", value + ";"));
            arguments.Add(local);
        }

        Fragment construction = Fragment.Call("new", arguments);
        return arguments.Count == 0
            ? "static _ => " + construction
            : Fragment.Lambda("static fields =>", [.. statements, "return " + construction + ";"]);
    }

    private Fragment ToTyped(Field field, string untyped, string local, Identifiers locals)
    {
        ValueEmitter value = ValueEmitter.For(field, names.Names);
        switch (field.Presence)
        {
            case Presence.Required:
                return value.ToTyped($"{untyped}!", names);
            case Presence.Repeated:
                string list = $"(Collections::IReadOnlyList<object?>){untyped}!";
                Fragment convert = Fragment.Spaced("static element =>", value.ToTyped("element!", names));
                return Fragment.Call("Trame::ValueList.From", Fragment.Call("Linq::Enumerable.Select", list, convert));
            default:
                // A bare null would convert to empty bytes.
                string absent = $"default({names.Of(ValueEmitter.PropertyTypeOf(field, names.Names))})";
                string given = locals.New(local + "Given");
                return Fragment.Spaced($"{untyped} is {{ }} {given}", "? " + value.ToTyped(given, names), $": {absent}");
        }
    }
}
