using Trame.Language.Binding.Formulas;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the fields of one type, and keeps those that it has bound for formulas to refer to.</summary>
internal sealed class FieldBinder(Module module, TypeDeclaration type)
{
    private const int DefaultRepetitions = 255;
    private const int LeadPlaces = 8;

    private readonly ConstantReader _constants = module.Constants;
    private readonly List<Field> _bound = [];
    private HashSet<string>? _declared;

    /// <summary>The type's name.</summary>
    public string Owner => type.Name.Text;

    public bool IsWords => type.Layout == Layout.Words;

    public SizeBinder Sizes => new(module, this);

    public Keywords Keywords { get; set; } = new(module, module.Keywords);

    /// <summary>The type's <c>max_length</c>.</summary>
    public int? Cap { get; set; }

    public NameScope Names { get; } = new(module, type.Name.Text);

    public IReadOnlyList<Field> Bound => _bound;

    public WidthChoice? Width { get; set; }

    /// <summary>Adds a field that another binder has bound the type of.</summary>
    public Field Add(Token name, string doc, Codec codec, Presence presence = Presence.Required, int? byDefault = null)
    {
        var field = new Field(Names.Declare(name, NameKind.Field), doc, codec, presence) { Default = byDefault };
        _bound.Add(field);
        return field;
    }

    /// <summary>Adds a length or a count that stands among bits. Without a name, it gets one that nothing else in the type has.</summary>
    public Field AddAmongBits(MeasureSyntax measure, Codec codec)
    {
        if (measure.Name is { } given)
        {
            return Add(given, doc: "", codec);
        }
        string name = measure.Keyword.Text;
        for (int copy = 2; Declares(name); copy++)
        {
            name = measure.Keyword.Text + Printable.Number(copy);
        }
        _bound.Add(new Field(name, Doc: "", codec));
        return _bound[_bound.Count - 1];
    }

    /// <summary>Whether the type has a field of this name, here or further on.</summary>
    public bool Declares(string name)
    {
        _declared ??= [.. type.Items.SelectMany(item => item.Walk()).Select(NameOf).OfType<string>()];
        return _declared.Contains(name) || _bound.Any(field => field.Name == name);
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
                case MeasureSyntax { Name: { } name }:
                    module.Unknown.Excuse(name.Text);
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
        char? marker = IsWords && syntax.Modifier == FieldModifier.Repeated ? options.Byte("marker") : null;
        ByteSet wordEnds = IsWords && marker is null ? ByteSet.Of(module.Separators) : default;
        Codec codec = new CodecBinder(module, wordEnds, earlier: this).Bind(syntax.Type, options) ?? new BrokenCodec();
        bool isTypeSound = !watch.SawError;

        var field = new Field(syntax.Name.Text, syntax.Doc, codec, isChoice ? Presence.Choice : Presence.Required)
        {
            Clause = options.Clause,
            IsSecret = codec is TextCodec && options.Flag("secret"),
            Prefix = Affix(syntax.Prefix),
            Suffix = Affix(syntax.Suffix),
            Marker = marker,
        };
        field = WithModifier(WithKeyword(field, syntax), syntax, options);
        field = field with
        {
            Right = field.Presence == Presence.Required ? null : RightUses.Bind(module, options),
            Region = IsWords ? null : RegionOf(field, syntax, options),
            Zeros = ZerosOf(field, options),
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

    private static string? NameOf(SyntaxElement element) =>
        element switch
        {
            MeasureSyntax measure => measure.Name?.Text,
            FieldSyntax or LetSyntax or WidthSyntax => ((ItemSyntax)element).Span.Text,
            NamedValue { Name.Text: "zeros", Value: NameExpression zeros } => zeros.Name,
            _ => null,
        };

    private Field WithKeyword(Field field, FieldSyntax syntax)
    {
        LiteralItem prefix = Keywords.Bind([field.Prefix], syntax.Prefix);
        return prefix.IsAnyCase ? field with { Prefix = prefix.Spellings[0], Keyword = prefix } : field;
    }

    /// <summary>Declares the field that counts a number's leading zeros, if it has one.</summary>
    private Field? ZerosOf(Field field, OptionReader options)
    {
        int room = field switch
        {
            _ when IsWords || field.Presence != Presence.Required => 0,
            { Codec: DecimalCodec number } => number.MaxWidth - number.MinWidth,
            { Codec: NumberCodec { Format: NumberFormat.Digits, WidthField: null } number } => number.MaxWidth - number.MinWidth,
            _ => 0,
        };
        if (room == 0 || options["zeros"] is not { } name)
        {
            return null;
        }
        if (name is not NameExpression declared)
        {
            _constants.Refuse(name, "a name for the field that counts the leading zeros");
            return null;
        }
        var codec = new NumberCodec(NumberFormat.Digits, MinWidth: 2, MaxWidth: 2, new Numerals()) { DeclaredMax = room };
        return Add(declared.Token, $"The leading zeros that {field.Name} has beyond those that it needs.", codec, byDefault: 0);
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
        if (IsWords)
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
        bool isFormula = count is not null && Sizes.IsFormula(count);
        SizeRule? rule = count is not null && isFormula ? Sizes.Bind(count, Limits.Repetitions) : null;
        (int Min, int Max)? bounds = count is null || isFormula ? null : _constants.Size(count, 0, Limits.Repetitions);
        return field with
        {
            Presence = Presence.Repeated,
            Count = rule,
            MinCount = rule?.Min ?? bounds?.Min ?? 0,
            MaxCount = rule?.Max ?? bounds?.Max ?? DefaultRepetitions,
            Separator = IsWords ? "" : options.Bytes("separator") ?? "",
        };
    }

    /// <summary>The stretch that a decoder must cut out before it reads the field, if the field needs one.</summary>
    private Region? RegionOf(Field field, FieldSyntax syntax, OptionReader options)
    {
        bool canLeave = field is { Presence: Presence.Required, Suffix: "", Codec.FixedLength: null, Size: null };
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
