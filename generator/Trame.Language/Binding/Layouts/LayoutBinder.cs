using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds a list of items: the body of a type, or of an encoded part.</summary>
internal sealed class LayoutBinder(Module module, FieldBinder fields)
{
    private readonly Values _values = module.Values;
    private readonly List<Slot> _slots = [];
    private readonly Dictionary<string, int> _marks = [];

    public IReadOnlyList<Slot> Slots => _slots;

    public Seq<Item> Items => _slots.Select(slot => slot.Item).ToSeq();

    /// <returns>The shape of the whole list, or null after a mistake.</returns>
    public Shape? Bind(IEnumerable<ItemSyntax> items)
    {
        int mistakes = module.Reporter.ErrorCount;
        foreach (ItemSyntax syntax in items)
        {
            if (BindItem(syntax, Slot.OriginOf(syntax)) is var (item, shape))
            {
                _slots.Add(new(syntax, item, shape));
            }
        }

        if (module.Reporter.ErrorCount == mistakes)
        {
            new RangeBinder(module, _slots, _marks).Bind();
        }

        Shape? whole = module.Reporter.ErrorCount == mistakes ? Assemble() : null;
        return module.Reporter.ErrorCount == mistakes ? whole : null;
    }

    private (Item, Shape)? BindItem(ItemSyntax syntax, Origin origin)
    {
        switch (syntax)
        {
            case LiteralSyntax literal:
                return Literal(literal, origin);
            case FieldSyntax field:
                return fields.Bind(field) is { } bound ? (new FieldItem(bound), module.Shaper.Of(bound, origin)) : null;
            case OneofSyntax oneof:
                return Choice(oneof, origin);
            case BitsSyntax bits:
                return new BitsBinder(module, fields).Bind(bits, origin);
            case EncodedSyntax encoded:
                return new EncodedBinder(module, fields).Bind(encoded);
            case ReservedSyntax reserved:
                return Reserved(reserved.Type);
            case LengthSyntax length:
                return Counter(new CodecBinder(module).BindPlainNumber(length.Type, "A length"), origin);
            case CountSyntax count:
                return Counter(new CodecBinder(module).BindPlainNumber(count.Type, "A count", mayVary: true), origin);
            case ChecksumSyntax checksum:
                return new ChecksumBinder(module, checksum).Bind() is { } sum ? (sum, Shaper.Of(sum.Codec, origin)) : null;
            case MarkSyntax mark when _marks.ContainsKey(mark.Name.Text):
                module.Reporter.Report(DiagnosticKinds.Duplicate, mark.Span, $"The mark '{mark.Name.Text}' is already declared.");
                return null;
            case MarkSyntax mark:
                _marks[mark.Name.Text] = _slots.Count;
                return null;
            case BrokenSyntax:
                module.Reporter.Inherit();
                return null;
            default:
                module.Reporter.Report(
                    DiagnosticKinds.Misplaced,
                    syntax.Span,
                    "'width', 'let' and 'require' stand directly in a message, not in a part of it."
                );
                return null;
        }
    }

    private static (Item, Shape)? Counter(NumberCodec? codec, Origin origin) =>
        codec is null ? null : (new CountItem(codec, 0), Shaper.Of(codec, origin));

    private (Item, Shape)? Literal(LiteralSyntax syntax, Origin origin)
    {
        var options = new Options(syntax.Options, _values);
        string? clause = options.Clause;
        options.Finish("fixed bytes");
        if (
            syntax.Spellings is NameExpression { Name: var name }
            && _values.Resolve(syntax.Spellings) == syntax.Spellings
            && ControlNames.CodeOf(name) is null
        )
        {
            string hint =
                CodecBinder.IsBuiltIn(name) || module.Knows(name)
                    ? $" A field needs a name after its type: {name} value;"
                    : Spelling.Suggest(name, module.ConstantNames.Concat(ControlNames.All));
            module.Reporter.Report(DiagnosticKinds.Unknown, syntax.Span, $"Unknown constant or control character '{name}'.{hint}");
            return null;
        }

        if (_values.Spellings(syntax.Spellings) is not { } spellings)
        {
            return null;
        }

        if (spellings.All(spelling => spelling.Length == 0) || (syntax.IsTrailer && spellings.Count > 1))
        {
            _values.Wrong<string>(syntax.Spellings, syntax.IsTrailer ? "one spelling of at least one byte" : "at least one byte");
            return null;
        }

        Shape shape = Shape.Spellings(spellings, origin);
        return (
            new LiteralItem(spellings.ToSeq(), syntax.IsTrailer) { Clause = clause },
            syntax.IsTrailer ? new LoopShape(shape, 0, 1, null) : shape
        );
    }

    private (Item, Shape)? Reserved(TypeSyntax type)
    {
        if (type.Arguments.Count != 1)
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, type.Name.Span, "'reserved' takes its number of bytes, as in reserved(2).");
            return null;
        }

        var options = new Options(type.Named, _values);
        char filler = options.Byte("fill") ?? '\0';
        options.Finish("reserved bytes");
        return _values.Integer(type.Arguments[0], 1, Limits.FieldBytes) is { } size
            ? (new ReservedItem(size, filler), Shape.Run(ByteSet.All, size, size))
            : null;
    }

    private (Item, Shape)? Choice(OneofSyntax syntax, Origin origin)
    {
        List<(Field Field, Shape Shape)> choices = [];
        foreach (ItemSyntax item in syntax.Items)
        {
            if (item is FieldSyntax alternative && fields.Bind(alternative, isChoice: true) is { } field)
            {
                choices.Add((field, module.Shaper.Of(field, FieldBinder.OriginOf(alternative))));
            }
            else if (item is not (FieldSyntax or BrokenSyntax))
            {
                module.Reporter.Report(
                    DiagnosticKinds.Misplaced,
                    item.Span,
                    "An alternative is a field, perhaps with fixed bytes before it, as in: 0x03 Read read;"
                );
            }
            else
            {
                module.Reporter.Inherit();
            }
        }

        if (syntax.Items.Count == 0)
        {
            module.Reporter.Report(DiagnosticKinds.Misplaced, syntax.Span, "A oneof needs at least one alternative.");
        }

        return choices.Count == 0
            ? null
            : (
                new ChoiceItem(syntax.Name?.Text ?? "oneof", choices.Select(choice => choice.Field).ToSeq()),
                new ChoiceShape([.. choices.Select(choice => choice.Shape)], origin)
                {
                    Names = [.. choices.Select(choice => $"'{choice.Field.Name}'")],
                }
            );
    }

    /// <summary>Joins the slots' shapes. A field that leaves bytes shares one region with the items that take them.</summary>
    private Shape Assemble()
    {
        var parts = new List<Shape>();
        for (int i = 0; i < _slots.Count; i++)
        {
            Slot slot = _slots[i];
            if (slot.Item is not FieldItem { Field: { Region: { Leave: > 0 } region } field })
            {
                parts.Add(slot.Shape);
                continue;
            }

            List<Shape> group = [new WrappedShape(module.Shaper.Of(field.Codec, slot.Origin), Wrapping.Bounded, slot.Origin)];
            int left = region.Leave;
            for (; left > 0 && i + 1 < _slots.Count && _slots[i + 1].Shape.FixedLength is { } length; left -= length)
            {
                group.Add(_slots[++i].Shape);
            }

            if (left != 0)
            {
                module.Reporter.Report(
                    DiagnosticKinds.BadValue,
                    slot.Syntax.Span,
                    $"'leave' must be the size of the next items, each of a fixed size; {region.Leave} is not."
                );
            }

            var shared = new WrappedShape(Shape.Sequence([.. group]), Wrapping.Region, slot.Origin);
            slot.Item = new FieldItem(field with { Region = region with { Alphabet = shared.Alphabet } });
            parts.AddRange([new LiteralShape(field.Prefix), shared]);
        }

        return Shape.Sequence([.. parts]);
    }
}
