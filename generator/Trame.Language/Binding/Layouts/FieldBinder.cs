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
    private const int LeadPlaces = 8;

    private readonly ConstantReader _constants = module.Constants;
    private readonly List<Field> _bound = [];

    /// <summary>The type's name.</summary>
    public string Owner => owner;

    public NameScope Names { get; } = new(module, owner);

    public IReadOnlyList<Field> Bound => _bound;

    public WidthChoice? Width { get; set; }

    /// <summary>Adds a field that another binder has bound the type of.</summary>
    public Field Add(Token name, string doc, Codec codec, Presence presence = Presence.Required)
    {
        var field = new Field(Names.Declare(name, NameKind.Field), doc, codec, presence);
        _bound.Add(field);
        return field;
    }

    /// <summary>Makes the names in an item known, though it stands where it may not, so that their uses are no further mistakes.</summary>
    public void AddMisplaced(ItemSyntax item)
    {
        foreach (ItemSyntax inner in item.Walk().OfType<ItemSyntax>())
        {
            switch (inner)
            {
                case FieldSyntax field:
                    Add(field.Name, field.Doc, new BrokenCodec(), Presence.Optional);
                    break;
                case LetSyntax or WidthSyntax or MarkSyntax:
                    module.Unknown.Excuse(inner.Span.Text);
                    break;
            }
        }
    }

    /// <returns>The field, whose codec is broken if its values cannot be known.</returns>
    public Field Bind(FieldSyntax syntax, bool isChoice = false)
    {
        Names.Declare(syntax.Name, NameKind.Field);
        var options = new OptionReader([.. syntax.Type.Named, .. syntax.Options], _constants);
        var watch = new ErrorWatch(module.Reporter);
        char? marker = isWords && syntax.Modifier == FieldModifier.Repeated ? options.Byte("marker") : null;
        ByteSet wordEnds = isWords && marker is null ? ByteSet.Of(module.Separators) : default;
        Codec codec = new CodecBinder(module, wordEnds, Width).Bind(syntax.Type, options) ?? new BrokenCodec();
        bool isTypeSound = !watch.SawError;

        var field = new Field(syntax.Name.Text, syntax.Doc, codec, isChoice ? Presence.Choice : Presence.Required)
        {
            Clause = options.Clause,
            IsSecret = codec is TextCodec && options.Flag("secret"),
            Prefix = Affix(syntax.Prefix),
            Suffix = Affix(syntax.Suffix),
            Marker = marker,
        };
        field = WithModifier(field, syntax, options);
        field = field with
        {
            Right = field.Presence == Presence.Required ? null : RightUses.Bind(module, options),
            Region = isWords ? null : RegionOf(field, syntax, options),
            IsSequence = field is { Presence: Presence.Required, Codec: NumberCodec { Scale: 0 } } && options.Flag("sequence"),
        };

        bool areOptionsKnown = FinishOptions(field, options);
        if (isTypeSound && areOptionsKnown)
        {
            CheckPresence(field, syntax.Name);
            field = WithLead(field, syntax);
        }
        else
        {
            field = field with { Codec = new BrokenCodec() };
        }

        _bound.Add(field);
        return field;
    }

    private string Affix(Expression? bytes) => bytes is null ? "" : _constants.Bytes(bytes) ?? "";

    /// <returns>False after an unknown option, which may have been meant to change the field's values.</returns>
    private bool FinishOptions(Field field, OptionReader options)
    {
        if (field.Codec is BrokenCodec)
        {
            options.Abandon();
            return false;
        }

        var watch = new ErrorWatch(module.Reporter);
        options.Finish($"the field '{field.Name}'");
        return !watch.SawError;
    }

    private Field WithModifier(Field field, FieldSyntax syntax, OptionReader options)
    {
        if (syntax.Modifier == FieldModifier.None)
        {
            return field;
        }

        if (field.Presence == Presence.Choice)
        {
            Token modifier = syntax.FirstToken;
            ReportMisplaced(modifier, $"An alternative cannot be {modifier.Text}. Put it in a message of its own.");
        }

        return syntax.Modifier == FieldModifier.Optional ? Optional(field, options) : Repeated(field, syntax.Count, options);
    }

    private Field Optional(Field field, OptionReader options)
    {
        field = field with { Presence = Presence.Optional };
        if (isWords)
        {
            return field;
        }

        if (options["when"] is { } condition)
        {
            return field with { When = new FormulaBinder(module, Bound).BindCondition(condition) };
        }

        return field with
        {
            Blank = options.Bytes("blank") ?? "",
        };
    }

    private Field Repeated(Field field, Expression? count, OptionReader options)
    {
        (int Min, int Max)? bounds = count is null ? null : _constants.Size(count, 0, Limits.Repetitions);
        return field with
        {
            Presence = Presence.Repeated,
            MinCount = bounds?.Min ?? 0,
            MaxCount = bounds?.Max ?? DefaultRepetitions,
            Separator = isWords ? "" : options.Bytes("separator") ?? "",
        };
    }

    /// <summary>The stretch that a decoder must cut out before it reads the field, if the field needs one.</summary>
    private Region? RegionOf(Field field, FieldSyntax syntax, OptionReader options)
    {
        bool canLeave = field is { Presence: Presence.Required, Suffix: "", Codec.FixedLength: null };
        int leave = canLeave ? options.Integer("leave", 1, Limits.BytesLeft) ?? 0 : 0;
        bool takesRest = field.Codec is MessageCodec message && module.Symbols[message.Type].TakesRest;
        if (leave == 0 && !takesRest)
        {
            return null;
        }

        Shape shape = new FieldShapes(module.Symbols).Of(field.Codec, BlamedItem.Of(syntax));
        WidthChoice? width = field.Codec is MessageCodec inner ? module.Symbols[inner.Type].Model.Width : null;
        IEnumerable<int> lengths = width?.Options.Select(option => option.Length) ?? [];
        return new Region(shape.Alphabet, shape.Max, leave) { Lengths = lengths.OrderBy(length => length).ToSeq() };
    }

    private Field WithLead(Field field, FieldSyntax syntax)
    {
        if (field.Presence is not (Presence.Optional or Presence.Choice))
        {
            return field;
        }
        Shape element = new FieldShapes(module.Symbols).ElementOf(field, BlamedItem.Of(syntax));
        return field with { Lead = element.Lead.Take(LeadPlaces).ToSeq() };
    }

    private void CheckPresence(Field field, Token name)
    {
        if (field is { Codec: NumberCodec { WidthField: not null }, Presence: not Presence.Required })
        {
            ReportMisplaced(name, "A field whose width follows from the message's length must always be there, once.");
        }

        if (field is { Presence: Presence.Repeated, ElementLength: 0, Separator: "" })
        {
            ReportMisplaced(name, $"The elements of '{name.Text}' take no bytes, so there is nothing to repeat.");
        }
    }

    private void ReportMisplaced(Token place, string message) => module.Reporter.Report(DiagnosticKinds.Misplaced, place.Span, message);
}
