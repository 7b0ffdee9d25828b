using Trame.Language.Binding.Formulas;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a message, a frame or a list of words, and checks that it can be decoded one way only.</summary>
internal sealed class MessageBinder(Module module, TypeDeclaration syntax)
{
    private readonly Reporter _reporter = module.Reporter;
    private readonly FieldBinder _fields = new(module, syntax);

    private string Name => syntax.Name.Text;

    /// <returns>The message, broken if its layout has a mistake; null when it is past a limit, and so not safe to work with.</returns>
    public MessageSymbol? Bind()
    {
        if (CountAll(syntax.Items) > Limits.ItemsPerType)
        {
            ReportLimit($"A type has at most {Limits.ItemsPerType} items.");
            return null;
        }

        TypeModel model = BindOptions();
        var layout = new LayoutBinder(module, _fields);
        (model, Shape? shape) = BindLayout(model, layout);
        model = BindFormulas(model);

        List<MessageSymbol> nested = [.. _fields.Bound.Select(MessageIn).OfType<MessageSymbol>()];
        int depth = 1 + nested.Select(type => type.Depth).DefaultIfEmpty().Max();
        int nestedFields = _fields.Bound.Count + nested.Sum(type => type.NestedFields);
        if (!CheckNesting(depth, nestedFields, isBroken: shape is null))
        {
            return null;
        }

        var broken = new MessageSymbol(model, Shape.Empty, IsClosed: true, depth, nestedFields) { IsBroken = true };
        if (shape is null)
        {
            return broken;
        }

        new Refiner(layout.Pending, model.Requirements).Refine();
        (Conflict? alone, Conflict? runsOn) = Search(shape, layout.Pending, model);
        model = model with { Items = layout.Items };
        if (!AmbiguityErrors.Check(module, alone, syntax.Name.Span, model.Items))
        {
            return broken;
        }

        if (!CheckCap(shape) || (syntax.Layout == Layout.Frame && !CheckFrame(shape, model.Silence is null ? runsOn : null)))
        {
            return broken;
        }

        return new MessageSymbol(Measured(model, shape), shape, IsClosed: runsOn is null, depth, nestedFields);
    }

    private static int CountAll(IReadOnlyList<ItemSyntax> items) => items.Sum(item => 1 + CountAll(ItemsIn(item)));

    private static IReadOnlyList<ItemSyntax> ItemsIn(ItemSyntax item) =>
        item switch
        {
            OneofSyntax oneof => oneof.Items,
            BitsSyntax bits => bits.Items,
            EncodedSyntax encoded => encoded.Items,
            _ => [],
        };

    private MessageSymbol? MessageIn(Field field) => field.Codec is MessageCodec message ? module.Symbols[message.Type] : null;

    private TypeModel BindOptions()
    {
        var options = new OptionReader(syntax.Options, module.Constants);
        string? clause = options.Clause;
        Sender sender = options.Word("from", "host", "device") switch
        {
            "host" => Sender.Host,
            "device" => Sender.Device,
            _ => Sender.Either,
        };
        _fields.Keywords = new Keywords(module, Keywords.StyleOf(options, module.Keywords));
        _fields.Cap = options.Integer("max_length", 1, Limits.FrameBytes);
        TimeSpan? silence = syntax.Layout == Layout.Frame ? SilenceOf(options) : null;
        options.Finish($"'{Name}'");

        var reference = new TypeRef(module.Id, Name, FixedLength: null);
        return new TypeModel(reference, syntax.Doc, syntax.Layout, Items: default)
        {
            Clause = clause,
            From = sender,
            Silence = silence,
            Separators = syntax.Layout == Layout.Words ? module.Separators : "",
        };
    }

    private TimeSpan? SilenceOf(OptionReader options)
    {
        TimeSpan? silence = options.Duration("silence");
        if (silence == TimeSpan.Zero && options["silence"] is { } value)
        {
            module.Constants.Refuse(value, "a duration above zero, such as 5ms");
        }
        return silence;
    }

    /// <returns>The model with its items, and its shape unless a mistake keeps that from being known.</returns>
    private (TypeModel Model, Shape? Shape) BindLayout(TypeModel model, LayoutBinder layout)
    {
        var watch = new ErrorWatch(_reporter);
        var widths = new WidthBinder(module, syntax);
        _fields.Width = widths.Declare(_fields);
        Shape? shape = layout.Bind(syntax.Items.Where(item => item is not (WidthSyntax or LetSyntax or RequireSyntax)));
        new FrameEndCheck(module, syntax.Layout).Check(layout.Pending);
        if (syntax.Layout == Layout.Words)
        {
            shape = new WordsLayout(module, layout.Pending).Bind();
        }

        WidthChoice? width = _fields.Width;
        if (width is not null && !watch.SawError)
        {
            width = widths.Measure(width, layout.Pending);
        }

        TypeModel filled = Fillings.AddTo(model with { Items = layout.Items, Width = width });
        if (!watch.SawError && Fillings.FindUnfilledWidth(filled) is { } number)
        {
            string message =
                $"An encoder picks the width of '{number.Name}'. So that is a number of its own, as in: digits(1) n; digits(n) {number.Name};";
            _reporter.Report(
                DiagnosticKinds.BadValue,
                layout.Pending.First(item => item.Item.Fields.Contains(number)).Syntax.Span,
                message
            );
        }

        return (filled, watch.SawError ? null : shape);
    }

    private TypeModel BindFormulas(TypeModel model)
    {
        var formulas = new FormulaBinder(module, _fields.Bound);
        var computed = new List<ComputedField>();
        foreach (LetSyntax let in syntax.Items.OfType<LetSyntax>())
        {
            _fields.Names.Declare(let.Name, NameKind.Field);
            computed.Add(formulas.BindLet(let));
        }

        IEnumerable<Requirement?> requirements = syntax.Items.OfType<RequireSyntax>().Select(formulas.BindRequirement);
        return model with { Computed = computed.ToSeq(), Requirements = requirements.OfType<Requirement>().ToSeq() };
    }

    /// <returns>A conflict when it fills its input, or else one when it stands in a stream.</returns>
    private (Conflict? Alone, Conflict? RunsOn) Search(Shape shape, IReadOnlyList<PendingItem> items, TypeModel model)
    {
        for (int tentative = 0; ; tentative++)
        {
            Conflict? alone = module.Ambiguity.WhenAlone(shape);
            Conflict? runsOn = alone is null ? module.Ambiguity.InStream(shape) : null;
            Conflict? inTheWay = model is { Layout: Layout.Frame, Silence: null } ? alone ?? runsOn : alone;
            if (inTheWay is null || tentative == Limits.TentativeFields || !TryMakeTentative(items, inTheWay.Blamed))
            {
                return (alone, runsOn);
            }
        }
    }

    /// <summary>Lets a decoder go back on an optional field that only the rest of the type can settle.</summary>
    private static bool TryMakeTentative(IReadOnlyList<PendingItem> items, BlamedItem blamed)
    {
        PendingItem? item = items.FirstOrDefault(each => each.Blamed == blamed);
        if (item is not { Shape: LoopShape { Blamed: not null, IsTentative: false } loop, Field: { Presence: Presence.Optional } field })
        {
            return false;
        }

        loop.IsTentative = true;
        item.Item = new FieldItem(field with { IsTentative = true });
        return true;
    }

    /// <summary>Adds what is read from the shape.</summary>
    private TypeModel Measured(TypeModel model, Shape shape)
    {
        var traits = new TraitFinder(module.Symbols, model.Items);
        return model with
        {
            Ref = model.Ref with { FixedLength = shape.FixedLength, HoldsCatchAll = model.Fields.Any(field => field.HoldsCatchAll) },
            MinLength = shape.Min,
            MaxLength = Math.Min(shape.Max, _fields.Cap ?? shape.Max),
            Cap = _fields.Cap < shape.Max ? _fields.Cap : null,
            FirstBytes = shape.First,
            Traits = syntax.Layout == Layout.Frame ? traits.OfFrame(shape, endsInSilence: model.Silence is not null) : traits.OfMessage(),
        };
    }

    private bool CheckNesting(int depth, int nestedFields, bool isBroken)
    {
        bool isTooDeep = depth > Limits.TypeDepth;
        bool isTooLarge = nestedFields > Limits.NestedFields;
        if (isBroken)
        {
            // Counting starts again above a type that is past a limit, so a long chain would pass it over and over.
            return !isTooDeep && !isTooLarge;
        }

        if (isTooDeep)
        {
            ReportLimit($"Types nest at most {Limits.TypeDepth} deep.");
        }

        if (isTooLarge)
        {
            ReportLimit($"A type has at most {Limits.NestedFields} fields, with those of the types in it.");
        }

        return !isTooDeep && !isTooLarge;
    }

    private bool CheckCap(Shape shape)
    {
        bool isTooLow = _fields.Cap < shape.Min;
        if (isTooLow)
        {
            _reporter.Report(
                DiagnosticKinds.BadValue,
                syntax.Name.Span,
                $"'{Name}' takes at least {shape.Min} bytes, which is over its 'max_length'."
            );
        }
        return !isTooLow;
    }

    private bool CheckFrame(Shape shape, Conflict? runsOn)
    {
        const string Advice = "End it with a delimiter, give it a length or a 'silence', or make it a 'message'.";
        if (runsOn is not null)
        {
            string message = $"'{Name}' does not show where it ends: {runsOn.Blamed.Name} could run on into the next frame. {Advice}";
            _reporter.Report(DiagnosticKinds.OpenFrame, runsOn.Blamed.Span, message);
            return false;
        }

        if (shape.Min == 0)
        {
            string message = $"'{Name}' can be empty, so it cannot be found in a stream. {Advice}";
            _reporter.Report(DiagnosticKinds.OpenFrame, syntax.Name.Span, message);
            return false;
        }

        if (_fields.Cap is null && shape.Max > Limits.FrameBytes)
        {
            ReportLimit(
                $"A frame has at most {Limits.FrameBytes} bytes, and '{Name}' can have more. Lower the bounds of its fields, or give it a 'max_length'."
            );
            return false;
        }

        return true;
    }

    private void ReportLimit(string message) => _reporter.Report(DiagnosticKinds.Limit, syntax.Name.Span, message);
}
