using Trame.Language.Binding.Formulas;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the fields of one type, and keeps those that it has bound for formulas to refer to.</summary>
internal sealed class FieldBinder(Module module, string owner, bool isWords)
{
    private const int DefaultRepetitions = 255;

    private readonly Values _values = module.Values;

    public NameScope Names { get; } = new(module, owner);

    public List<Field> Bound { get; } = [];

    public WidthChoice? Width { get; set; }

    public static Origin OriginOf(FieldSyntax field) => new(field.Name.Span, $"'{field.Name.Text}'");

    /// <summary>Reads <c>[reads = RIGHT]</c> or <c>[writes = RIGHT]</c>.</summary>
    public static RightUse? RightOf(Module module, Options options)
    {
        (Expression? reads, Expression? writes) = (options["reads"], options["writes"]);
        if ((writes ?? reads) is not { } named)
        {
            return null;
        }

        List<string> rights = [.. module.All<RightDeclaration>().Select(right => right.Name.Text)];
        if (named is not NameExpression name || (reads is not null && writes is not null))
        {
            return module.Values.Wrong<RightUse>(named, "the name of one right, to read or to write");
        }

        if (!rights.Contains(name.Name))
        {
            module.Reporter.ReportUnknown(name.Span, "right", name.Name, rights);
        }

        return new(name.Name, writes is null ? Access.Read : Access.Write);
    }

    public Field Add(Token name, string doc, Codec codec) => Add(new Field(Names.Declare(name, NameKind.Field), doc, codec));

    public Field? Bind(FieldSyntax syntax, bool isChoice = false)
    {
        Names.Declare(syntax.Name, NameKind.Field);
        var options = new Options([.. syntax.Type.Named, .. syntax.Options], _values);
        char? marker = isWords && syntax.Modifier == FieldModifier.Repeated ? options.Byte("marker") : null;
        ByteSet separators = isWords && marker is null ? ByteSet.Of(module.Separators) : default;
        if (new CodecBinder(module, separators, Width).Bind(syntax.Type, options) is not { } codec)
        {
            return null;
        }

        var field = new Field(syntax.Name.Text, syntax.Doc, codec, isChoice ? Presence.Choice : Presence.Required)
        {
            Clause = options.Clause,
            IsSecret = codec is TextCodec && options.Flag("secret"),
            Prefix = Affix(syntax.Prefix),
            Suffix = Affix(syntax.Suffix),
            Marker = marker,
        };
        if (isChoice && syntax.Modifier != FieldModifier.None)
        {
            Token modifier = syntax.FirstToken;
            module.Reporter.Report(
                DiagnosticKinds.Misplaced,
                modifier.Span,
                $"An alternative cannot be {modifier.Text}. Put it in a message of its own."
            );
        }

        field = syntax.Modifier switch
        {
            FieldModifier.Optional => Optional(field, options),
            FieldModifier.Repeated => Repeated(field, syntax.Count, options),
            _ => field,
        };
        field = field with
        {
            Right = field.Presence == Presence.Required ? null : RightOf(module, options),
            Region = isWords ? null : RegionOf(field, syntax, options),
        };
        if (codec is NumberCodec { WidthField: not null } && field.Presence != Presence.Required)
        {
            module.Reporter.Report(
                DiagnosticKinds.Misplaced,
                syntax.Name.Span,
                "A field whose width follows from the message's length must always be there, once."
            );
        }

        if (field is { Presence: Presence.Repeated, ElementLength: 0, Separator: "" })
        {
            module.Reporter.Report(
                DiagnosticKinds.Misplaced,
                syntax.Name.Span,
                $"The elements of '{syntax.Name.Text}' take no bytes, so there is nothing to repeat."
            );
        }

        options.Finish($"the field '{syntax.Name.Text}'");
        return Add(field);
    }

    private Field Add(Field field)
    {
        Bound.Add(field);
        return field;
    }

    private string Affix(Expression? bytes) => bytes is null ? "" : _values.Bytes(bytes) ?? "";

    private Field Optional(Field field, Options options)
    {
        field = field with { Presence = Presence.Optional };
        return isWords ? field
            : options["when"] is { } condition ? field with { When = new FormulaBinder(module, Bound).BindCondition(condition) }
            : field with { Blank = options.Bytes("blank") ?? "" };
    }

    private Field Repeated(Field field, Expression? count, Options options)
    {
        (int min, int max) = (count is null ? null : _values.Size(count, 0, Limits.Repetitions)) ?? (0, DefaultRepetitions);
        return field with
        {
            Presence = Presence.Repeated,
            MinCount = min,
            MaxCount = max,
            Separator = isWords ? "" : options.Bytes("separator") ?? "",
        };
    }

    private Region? RegionOf(Field field, FieldSyntax syntax, Options options)
    {
        int leave = field is { Presence: Presence.Required, Suffix: "", Codec.FixedLength: null }
            ? options.Integer("leave", 1, 64) ?? 0
            : 0;
        if (leave == 0 && !(field.Codec is MessageCodec message && module.Symbols[message.Type].TakesRest))
        {
            return null;
        }

        Shape shape = module.Shaper.Of(field.Codec, OriginOf(syntax));
        return new(shape.Alphabet, shape.Max, leave);
    }
}
