using Trame.Generator.Emit.Values;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the method that lists the rules which a value breaks.</summary>
internal sealed class Validator(CodeWriter code, Statics statics, LayoutWriter writer)
{
    private readonly TypeModel _type = statics.Type;
    private readonly Identifiers _locals = Identifiers.ForMethod();
    private readonly FormulaEmitter _formulas = new(statics.Names, name => $"value.{statics.Self.Property(name)}");

    public void Write()
    {
        code.Method($"internal static {Known.Violations} Check(in {statics.Self.FullName} value)", () =>
        {
            code.Line($"{Known.Violations} violations = null;");
            foreach (Field field in _type.Items.SelectMany(item => item.Fields))
            {
                CheckField(field);
            }

            if (_type.Width is { } width)
            {
                string[] widths = [.. width.Options.Select(option => $"{option.Width}")];
                Add(
                    $"value.{statics.Self.Property(width.Field)} is not ({string.Join(" or ", widths)})",
                    width.Field.Name,
                    Printable.OneOf(widths),
                    $"value.{statics.Self.Property(width.Field)}"
                );
            }

            CheckItems(_type.Items);
            CheckWhole();
            code.Line("return violations;");
        });
        if (_type.Layout == Layout.Words)
        {
            WriteReadsBack();
        }
    }

    private void CheckField(Field field)
    {
        ValueEmitter emitter = statics.EmitterOf(field);
        string index = field.Presence == Presence.Repeated ? ", i" : "";
        if (field.Presence == Presence.Repeated)
        {
            string count = $"value.{statics.Self.Property(field)}.Count";
            Add(
                $"{count} is < {field.MinCount} or > {field.MaxCount}",
                field.Name,
                Printable.Amount(field.MinCount, field.MaxCount, "element"),
                count
            );
        }

        writer.ForEach(code, _locals, field, element =>
        {
            // A later rule may rely on the ones before it, as on a text not being null.
            string keyword = "if";
            foreach (Rule rule in emitter.Rules(element, statics.SiteOf(field), statics))
            {
                string found = field.IsSecret ? "\"something else\"" : element;
                code.Block($"{keyword} ({rule.Broken})", () =>
                    code.Line(Report(field.IsSecret ? "Say" : "Add", field.Name, rule.Expected, found + index))
                );
                keyword = "else if";
            }

            if (field.Codec is MessageCodec message)
            {
                string nest =
                    $"violations = {Known.Rules}.Nest(violations, {CSharp.String(field.Name)}, {statics.Names.Of(message.Type).FullName}.Codec.Check({element}){index});";
                if (keyword == "if")
                {
                    code.Line(nest);
                }
                else
                {
                    code.Block("else", () => code.Line(nest));
                }
            }
        });
    }

    private void CheckItems(Seq<Item> items)
    {
        foreach (Item item in items.OrderBy(item => item is LengthItem))
        {
            switch (item)
            {
                case ChoiceItem choice:
                    string given = string.Join(
                        " + ",
                        choice.Choices.Select(field => $"(value.{statics.Self.Property(field)} is null ? 0 : 1)")
                    );
                    Add(
                        $"{given} != 1",
                        choice.Name,
                        $"exactly one of {Printable.OneOf(choice.Choices.Select(field => field.Name))}",
                        given
                    );
                    break;
                case FieldItem { Field: { When: { } condition } field }:
                    string isGiven = $"value.{statics.Self.Property(field)} is not null";
                    code.If(
                        $"violations is null && {_formulas.Write(condition)} != ({isGiven})",
                        Report("Say", field.Name, "a value exactly when its condition holds", $"{isGiven} ? \"one\" : \"none\"")
                    );
                    break;
                case CountItem count:
                    CheckNumber(count.Codec, "count", writer.CountOf(count, items));
                    break;
                case LengthItem length:
                    CheckNumber(length.Codec, "length", writer.LengthOf(length, items));
                    break;
                case EncodedItem encoded:
                    CheckItems(encoded.Items);
                    break;
            }
        }
    }

    /// <summary>Only a value that is otherwise valid can be measured.</summary>
    private void CheckNumber(NumberCodec codec, string name, string number)
    {
        string local = _locals.Local(name);
        code.Block("if (violations is null)", () =>
        {
            code.Line($"long {local} = {number};");
            Add(
                $"{local} is < {CSharp.Number(Math.Min(codec.Min, int.MaxValue))} or > {CSharp.Number(Math.Min(codec.Max, int.MaxValue))}",
                name,
                codec.Bounds,
                local
            );
        });
    }

    private void CheckWhole()
    {
        if (_type.Requirements.Count > 0)
        {
            code.Block("if (violations is null)", () =>
            {
                foreach (Requirement rule in _type.Requirements)
                {
                    code.If($"!{_formulas.Write(rule.Condition)}", Report("Say", rule.Field, rule.Text, "\"that it does not hold\""));
                }
            });
        }

        if (_type.Layout == Layout.Words)
        {
            code.If(
                "violations is null && !ReadsBack(value)",
                Report(
                    "Say",
                    "words",
                    "words that each read back into their own field",
                    "\"one that is empty or would be taken for another\""
                )
            );
        }
    }

    private void WriteReadsBack() => code.Method($"private static bool ReadsBack(in {statics.Self.FullName} value)", () =>
        {
            IEnumerable<string> same = _type
                .Fields.Where(field => field.Presence != Presence.Required)
                .Select(field =>
                    field.Presence == Presence.Repeated
                        ? $" && read.{statics.Self.Property(field)}.Count == value.{statics.Self.Property(field)}.Count{SameSizes(field)}"
                        : $" && (read.{statics.Self.Property(field)} is null) == (value.{statics.Self.Property(field)} is null)"
                );
            code.Line("var bytes = new byte[Measure(value)];");
            code.Line("Write(value, bytes, 0);");
            code.Line($"return Read(bytes, true, true, out var read).IsSuccess{string.Concat(same)};");
        });

    /// <summary>An element that runs on over words could lose some of them to its neighbour, or the separators at its ends.</summary>
    private string SameSizes(Field field)
    {
        string Sizes(string owner) =>
            $"{Known.Linq}.Select({owner}.{statics.Self.Property(field)}, static element => {statics.EmitterOf(field).Measure("element", statics)})";
        return field.Marker is null || field.Codec.FixedLength is not null
            ? ""
            : $" && {Known.Linq}.SequenceEqual({Sizes("read")}, {Sizes("value")})";
    }

    private void Add(string broken, string field, string expected, string found) => code.If(broken, Report("Add", field, expected, found));

    private static string Report(string verb, string field, string expected, string found) =>
        $"violations = {Known.Rules}.{verb}(violations, {CSharp.String(field)}, {CSharp.String(expected)}, {found});";
}
