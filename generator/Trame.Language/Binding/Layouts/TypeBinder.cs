using Trame.Language.Binding.Formulas;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a message, a frame or a list of words, and checks that it can be decoded one way only.</summary>
internal sealed class TypeBinder(Module module, TypeDeclaration syntax)
{
    /// <summary>Room for runs of separators, which count as one.</summary>
    private const int SeparatorSlack = 256;

    private readonly Reporter _reporter = module.Reporter;
    private readonly FieldBinder _fields = new(module, syntax.Name.Text, syntax.Layout == Layout.Words);

    public static bool IsUnambiguous(Module module, Shape shape, SourceSpan owner)
    {
        Conflict? conflict = module.Ambiguity.WhenAlone(shape);
        if (module.Ambiguity.GaveUp)
        {
            ReportTooIntricate(module, owner);
        }
        else if (conflict is not null)
        {
            module.Reporter.Report(
                DiagnosticKinds.Ambiguous,
                conflict.Origin.Span,
                $"Ambiguous layout: {conflict.Origin.Name} {conflict.Problem}."
            );
        }

        return conflict is null && !module.Ambiguity.GaveUp;
    }

    public static void ReportTooIntricate(Module module, SourceSpan owner) =>
        module.Reporter.Report(
            DiagnosticKinds.Limit,
            owner,
            "This spec has too many alternatives to check for ambiguity. Start each with fixed bytes, or split the spec."
        );

    public TypeSymbol? Bind()
    {
        int mistakes = _reporter.ErrorCount;
        if (Count(syntax.Items) > Limits.ItemsPerType)
        {
            _reporter.Report(DiagnosticKinds.Limit, syntax.Name.Span, $"A type has at most {Limits.ItemsPerType} items.");
            return null;
        }

        var options = new Options(syntax.Options, module.Values);
        (string? clause, string? from) = (options.Clause, options.Word("from", "host", "device"));
        options.Finish($"'{syntax.Name.Text}'");
        DeclareWidth();
        var layout = new LayoutBinder(module, _fields);
        if (layout.Bind(syntax.Items.Where(item => item is not (WidthSyntax or LetSyntax or RequireSyntax))) is not { } shape)
        {
            return null;
        }

        CheckTrailer(layout.Slots);
        shape = syntax.Layout == Layout.Words ? WordsShape(layout.Slots) : shape;
        WidthChoice? width = MeasureWidths(layout.Slots);
        var formulas = new FormulaBinder(module, _fields.Bound);
        List<LetSyntax> lets = [.. syntax.Items.OfType<LetSyntax>()];
        lets.ForEach(let => _fields.Names.Declare(let.Name, NameKind.Field));
        Seq<ComputedField> computed = lets.Select(formulas.BindLet).OfType<ComputedField>().ToSeq();
        Seq<Requirement> requirements = syntax.Items.OfType<RequireSyntax>().Select(formulas.BindRequirement).OfType<Requirement>().ToSeq();
        List<TypeSymbol> nested =
        [
            .. _fields.Bound.Select(field => field.Codec).OfType<MessageCodec>().Select(codec => module.Symbols[codec.Type]),
        ];
        int depth = 1 + nested.Select(type => type.Depth).DefaultIfEmpty().Max();
        if (depth > Limits.TypeDepth)
        {
            _reporter.Report(DiagnosticKinds.Limit, syntax.Name.Span, $"Types nest at most {Limits.TypeDepth} deep.");
        }

        int nestedFields = _fields.Bound.Count + nested.Sum(type => type.NestedFields);
        if (nestedFields > Limits.NestedFields)
        {
            _reporter.Report(
                DiagnosticKinds.Limit,
                syntax.Name.Span,
                $"A type has at most {Limits.NestedFields} fields, with those of the types in it."
            );
        }

        if (_reporter.ErrorCount > mistakes || !IsUnambiguous(module, shape, syntax.Name.Span))
        {
            return null;
        }

        Conflict? open = module.Ambiguity.InStream(shape);
        if (syntax.Layout == Layout.Frame && !IsFrame(shape, open))
        {
            return null;
        }

        var reference = new TypeRef(module.Id, syntax.Name.Text, shape.FixedLength);
        var traits = new TraitFinder(module.Symbols, layout.Items);
        var model = new TypeModel(reference, syntax.Doc, syntax.Layout, layout.Items)
        {
            Clause = clause,
            From = from switch
            {
                "host" => Sender.Host,
                "device" => Sender.Device,
                _ => Sender.Either,
            },
            Width = width,
            Computed = computed,
            Requirements = requirements,
            Separators = syntax.Layout == Layout.Words ? module.Separators : "",
            MaxLength = shape.Max,
            FirstBytes = shape.First,
            Traits = syntax.Layout == Layout.Frame ? traits.OfFrame(shape) : traits.OfMessage(),
        };
        return new(model, shape, open is null, depth, nestedFields);
    }

    private static bool IsTrailer(Item item) => item is LiteralItem { IsTrailer: true };

    private static int Count(IReadOnlyList<ItemSyntax> items) =>
        items.Sum(item =>
            1
            + item switch
            {
                OneofSyntax oneof => Count(oneof.Items),
                BitsSyntax bits => Count(bits.Items),
                EncodedSyntax encoded => Count(encoded.Items),
                _ => 0,
            }
        );

    private bool IsFrame(Shape shape, Conflict? open)
    {
        const string Advice = "End it with a delimiter, give it a length, or make it a 'message'.";
        if (open is not null)
        {
            _reporter.Report(
                DiagnosticKinds.OpenFrame,
                open.Origin.Span,
                $"'{syntax.Name.Text}' does not show where it ends: {open.Origin.Name} could run on into the next frame. {Advice}"
            );
        }
        else if (shape.Min == 0)
        {
            _reporter.Report(
                DiagnosticKinds.OpenFrame,
                syntax.Name.Span,
                $"'{syntax.Name.Text}' can be empty, so it cannot be found in a stream. {Advice}"
            );
        }
        else if (shape.Max > Limits.FrameBytes)
        {
            _reporter.Report(
                DiagnosticKinds.Limit,
                syntax.Name.Span,
                $"A frame has at most {Limits.FrameBytes} bytes, and '{syntax.Name.Text}' can have more. Lower the bounds of its fields."
            );
        }

        return open is null && shape.Min > 0 && shape.Max <= Limits.FrameBytes;
    }

    private void CheckTrailer(IReadOnlyList<Slot> slots)
    {
        foreach (Slot slot in slots)
        {
            if (slot.Item is LiteralItem { IsTrailer: true } trailer)
            {
                module.Fill |= ByteSet.Of(trailer.Spellings[0]);
                if (syntax.Layout != Layout.Frame || slot != slots[slots.Count - 1])
                {
                    _reporter.Report(DiagnosticKinds.Misplaced, slot.Syntax.Span, "A trailer is the last item of a frame.");
                }
            }

            if (slot.Item.Fields.Any(field => field.Codec is MessageCodec inner && module.Symbols[inner.Type].Model.Items.Any(IsTrailer)))
            {
                _reporter.Report(
                    DiagnosticKinds.Misplaced,
                    slot.Syntax.Span,
                    "A frame with a trailer cannot be a field. Give the trailer to the outer frame."
                );
            }
        }
    }

    private Shape WordsShape(IReadOnlyList<Slot> slots)
    {
        ByteSet separators = ByteSet.Of(module.Separators);
        foreach (Slot slot in slots)
        {
            if (slot.Item is not (FieldItem or LiteralItem) || slot.Item is LiteralItem { } literal && literal.Spellings.Contains(""))
            {
                _reporter.Report(DiagnosticKinds.Misplaced, slot.Syntax.Span, "Among words stand only fields and fixed words.");
            }
            else if (
                slot.Item is not FieldItem { Field.Marker: not null }
                && (slot.Shape.Alphabet & separators) is { IsEmpty: false } inside
            )
            {
                _reporter.Report(
                    DiagnosticKinds.Ambiguous,
                    slot.Syntax.Span,
                    $"Ambiguous layout: {slot.Origin.Name} is one word, and could hold a separator ({inside.Describe()})."
                );
            }
        }

        long longest = SeparatorSlack + slots.Sum(slot => slot.Shape.Max + 1L + (slot.Item is FieldItem item ? item.Field.MaxCount : 0));
        Shape keyword =
            slots.Count > 0 && slots[0] is { Item: LiteralItem } first
                ? new WrappedShape(first.Shape, Wrapping.Closed, first.Origin)
                : Shape.Sequence();
        int shortest = slots.Skip(keyword.Max > 0 ? 1 : 0).Any(slot => slot.Shape.Min > 0) ? 1 : 0;
        Shape rest = Shape.Run(
            slots.Aggregate(separators, (all, slot) => all | slot.Shape.Alphabet),
            shortest,
            (int)Math.Min(longest, Limits.MessageBytes)
        );
        return Shape.Sequence(Shape.Run(separators, 0, SeparatorSlack), keyword, rest);
    }

    private void DeclareWidth()
    {
        foreach (WidthSyntax width in syntax.Items.OfType<WidthSyntax>())
        {
            if (syntax.Layout != Layout.Message || _fields.Width is not null)
            {
                _reporter.Report(
                    DiagnosticKinds.Misplaced,
                    width.Span,
                    "A width follows from the length of a 'message', which has at most one."
                );
            }

            List<int> widths =
            [
                .. Values.Choices(width.Widths).Select(choice => module.Values.Integer(choice, 1, NumberBinder.MostDigits) ?? 1).Distinct(),
            ];
            var codec = new NumberCodec(NumberFormat.Digits, 2, 2, new()) { DeclaredMin = widths.Min(), DeclaredMax = widths.Max() };
            _fields.Width = new(_fields.Add(width.Name, width.Doc, codec), widths.Select(option => new WidthOption(option, 0)).ToSeq());
        }
    }

    private WidthChoice? MeasureWidths(IReadOnlyList<Slot> slots)
    {
        if (_fields.Width is not { } width)
        {
            return null;
        }

        int uses = slots.Count(slot => slot.Item is FieldItem { Field: { Region: null, Codec: NumberCodec { WidthField: not null } } });
        if (
            uses == 0
            || width.Options.Count < 2
            || slots.Count(slot => slot.Shape.FixedLength is null) != uses
            || slots.Any(slot => slot.Item is EncodedItem or LengthItem)
        )
        {
            _reporter.Report(
                DiagnosticKinds.Ambiguous,
                syntax.Items.OfType<WidthSyntax>().First().Span,
                $"The length tells '{width.Field.Name}' only when it has several values, some field is digits({width.Field.Name}), and every other item has a fixed size."
            );
        }

        int narrowest = width.Options.Min(option => option.Width);
        int shortest = slots.Sum(slot => Math.Min(slot.Shape.Min, Limits.FrameBytes));
        return width with
        {
            Options = width.Options.Select(option => new WidthOption(option.Width, shortest + (uses * (option.Width - narrowest)))).ToSeq(),
        };
    }
}
