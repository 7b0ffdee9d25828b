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
    private readonly ConstantReader _constants = module.Constants;
    private readonly FieldShapes _shapes = new(module.Symbols);
    private readonly List<PendingItem> _items = [];
    private readonly Dictionary<string, Mark> _marks = [];

    public IReadOnlyList<PendingItem> Pending => _items;

    public Seq<Item> Items => _items.Select(item => item.Item).ToSeq();

    /// <returns>The shape of the whole list, or null after a mistake.</returns>
    public Shape? Bind(IEnumerable<ItemSyntax> items)
    {
        var watch = new ErrorWatch(module.Reporter);
        foreach (ItemSyntax syntax in items)
        {
            module.CancellationToken.ThrowIfCancellationRequested();
            Add(syntax);
        }

        new RangeBinder(module, _items, _marks).Bind();
        if (_items.SelectMany(item => item.Item.Fields).Any(field => module.Symbols.IsBroken(field.Codec)))
        {
            module.Reporter.FailSilently();
        }

        if (watch.SawError)
        {
            return null;
        }

        Shape whole = Assemble();
        return watch.SawError ? null : whole;
    }

    private void Add(ItemSyntax syntax)
    {
        switch (syntax)
        {
            case MarkSyntax mark:
                AddMark(mark.Name);
                break;
            case WidthSyntax or LetSyntax or RequireSyntax:
                const string Message = "'width', 'let' and 'require' stand directly in a message, not in a part of it.";
                module.Reporter.Report(DiagnosticKinds.Misplaced, syntax.Span, Message);
                fields.AddMisplaced(syntax);
                break;
            case BitsSyntax bits:
                AddBits(bits);
                break;
            default:
                _items.Add(BindOrHoldPlace(syntax, () => BindItem(syntax)));
                break;
        }
    }

    private void AddBits(BitsSyntax syntax)
    {
        var binder = new BitsBinder(module, fields, syntax);
        PendingItem bits = BindOrHoldPlace(syntax, binder.Bind);
        _items.Add(bits);
        _items.AddRange(binder.Measures(bits.Shape.Max));
    }

    private void AddMark(Token name)
    {
        if (_marks.ContainsKey(name.Text))
        {
            module.Reporter.Report(DiagnosticKinds.Duplicate, name.Span, $"The mark '{name.Text}' is already declared.");
            return;
        }

        _marks.Add(name.Text, new Mark(name, _items.Count));
        module.Index.Declare(NameKind.Mark, name, fields.Owner);
    }

    /// <summary>An item with a mistake keeps its place and its fields, so that ranges and formulas can still be checked.</summary>
    private PendingItem BindOrHoldPlace(ItemSyntax syntax, Func<PendingItem?> bind)
    {
        int fieldsBefore = fields.Bound.Count;
        if (bind() is { } bound)
        {
            return bound;
        }

        module.Reporter.FailSilently();
        return new PendingItem(syntax, new BrokenItem(fields.Bound.Skip(fieldsBefore).ToSeq()), Shape.Empty);
    }

    private PendingItem? BindItem(ItemSyntax syntax) =>
        syntax switch
        {
            LiteralSyntax literal => Literal(literal),
            FieldSyntax field => Field(field),
            OneofSyntax oneof => Choice(oneof),
            EncodedSyntax encoded => new EncodedBinder(module, fields, encoded).Bind(),
            ReservedSyntax reserved => Reserved(reserved),
            MeasureSyntax measure => new MeasureBinder(module, fields).Bind(measure),
            ChecksumSyntax checksum => new ChecksumBinder(module, checksum).BindAmongItems(fields),
            _ => null,
        };

    private PendingItem Field(FieldSyntax syntax)
    {
        Field field = fields.Bind(syntax);
        bool isDelimited = field is { Count: not null } or { Presence: Presence.Required, Size: not null };
        return new PendingItem(syntax, new FieldItem(field), _shapes.Of(field, BlamedItem.Of(syntax))) { IsDelimited = isDelimited };
    }

    private PendingItem? Literal(LiteralSyntax syntax)
    {
        var options = new OptionReader(syntax.Options, _constants);
        string? clause = options.Clause;
        bool isShared = !syntax.IsTrailer && options.Flag("shared");
        options.Finish("fixed bytes");
        if (syntax.Spellings is NameExpression name && IsUnknown(name.Name))
        {
            ReportUnknown(name);
            return null;
        }

        if (_constants.Spellings(syntax.Spellings) is not { } spellings)
        {
            return null;
        }

        if (spellings.All(spelling => spelling.Length == 0) || (syntax.IsTrailer && spellings.Count > 1))
        {
            _constants.Refuse(syntax.Spellings, syntax.IsTrailer ? "one spelling of at least one byte" : "at least one byte");
            return null;
        }

        // A trailer may be missing, and nothing of the frame follows it that it could be taken for.
        LiteralItem literal = syntax.IsTrailer
            ? new LiteralItem(spellings.ToSeq(), IsTrailer: true)
            : fields.Keywords.Bind(spellings, syntax.Spellings);
        Shape bytes = Shape.Spellings(literal.Spellings, BlamedItem.Of(syntax), literal.IsAnyCase);
        Shape shape = syntax.IsTrailer ? new LoopShape(bytes, fewest: 0, most: 1, blamed: null) : bytes;
        return new PendingItem(syntax, literal with { Clause = clause, IsShared = isShared }, shape);
    }

    private bool IsUnknown(string name) => !_constants.IsConstant(name) && ControlNames.CodeOf(name) is null && !_constants.IsHidden(name);

    private void ReportUnknown(NameExpression lone)
    {
        string name = lone.Name;
        bool isType = BuiltInTypes.Contains(name) || module.Types.Knows(name);
        string hint = isType
            ? $" A field needs a name after its type: {name} value;"
            : Spelling.Suggest(name, _constants.Names.Concat(ControlNames.All));
        module.Reporter.Report(DiagnosticKinds.Unknown, lone.Span, $"Unknown constant or control character '{name}'.{hint}");
    }

    private PendingItem? Reserved(ReservedSyntax syntax)
    {
        if (syntax.Type.Arguments is not [var argument])
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, syntax.Span, "'reserved' takes its number of bytes, as in reserved(2).");
            return null;
        }

        var options = new OptionReader(syntax.Type.Named, _constants);
        char filler = options.Byte("fill") ?? '\0';
        options.Finish("reserved bytes");
        if (_constants.Integer(argument, 1, Limits.FieldBytes) is not { } size)
        {
            return null;
        }

        return new PendingItem(syntax, new ReservedItem(size, filler), Shape.Run(ByteSet.All, size, size));
    }

    private PendingItem? Choice(OneofSyntax syntax)
    {
        if (syntax.Name is not null)
        {
            module.Index.Declare(NameKind.Oneof, syntax.Name, fields.Owner);
        }

        if (syntax.Items.Count == 0)
        {
            module.Reporter.Report(DiagnosticKinds.Misplaced, syntax.Span, "A oneof needs at least one alternative.");
            return null;
        }

        var choices = new List<Field>();
        var shapes = new List<Shape>();
        foreach (ItemSyntax item in syntax.Items)
        {
            if (Alternative(item) is { } field)
            {
                choices.Add(field);
                shapes.Add(_shapes.Of(field, BlamedItem.Of(item)));
            }
        }

        if (choices.Count < syntax.Items.Count)
        {
            return null;
        }

        HashSet<(int Earlier, int Later)> caught = CatchAlls(shapes);
        foreach (int index in caught.Select(pair => pair.Later).Distinct())
        {
            bool findsOwnEnd = module.Ambiguity.InStream(shapes[index]) is null;
            choices[index] = choices[index] with { CatchAll = findsOwnEnd ? CatchAll.Behind : CatchAll.WhenLonger };
        }

        var shape = new ChoiceShape([.. shapes], BlamedItem.Of(syntax))
        {
            Names = [.. choices.Select(field => $"'{field.Name}'")],
            CaughtBy = caught,
        };
        return new PendingItem(syntax, new ChoiceItem(syntax.Name?.Text ?? syntax.Keyword.Text, choices.ToSeq()), shape);
    }

    private HashSet<(int Earlier, int Later)> CatchAlls(List<Shape> options)
    {
        IEnumerable<int> all = Enumerable.Range(0, options.Count).TakeWhile(_ => !module.Ambiguity.GaveUp);
        IEnumerable<(int Earlier, int Later)> pairs = all.SelectMany(later =>
            Enumerable.Range(0, later).Select(earlier => (earlier, later))
        );
        return [.. pairs.Where(pair => module.Ambiguity.IsCatchAll(options[pair.Earlier], options[pair.Later]))];
    }

    private Field? Alternative(ItemSyntax item)
    {
        if (item is FieldSyntax field)
        {
            return fields.Bind(field, isChoice: true);
        }

        if (item is not BrokenSyntax)
        {
            const string Message = "An alternative is a field, perhaps with fixed bytes before it, as in: 0x03 Read read;";
            module.Reporter.Report(DiagnosticKinds.Misplaced, item.Span, Message);
            fields.AddMisplaced(item);
        }

        return null;
    }

    /// <summary>Joins the items' shapes. A field that leaves bytes shares one region with the items that take them.</summary>
    private Shape Assemble()
    {
        var parts = new List<Shape>();
        var following = new Queue<PendingItem>(_items);
        while (following.Count > 0)
        {
            PendingItem item = following.Dequeue();
            if (item.Field is { Region: { Leave: > 0 } region } field)
            {
                Shape shared = SharedRegion(item, field.Codec, region.Leave, following);
                item.Item = new FieldItem(field with { Region = region with { Alphabet = shared.Alphabet } });
                parts.AddRange([FieldShapes.PrefixOf(field, item.Blamed), shared]);
            }
            else
            {
                parts.Add(item.Shape);
            }
        }

        return Shape.Sequence([.. parts]);
    }

    /// <summary>The shape of a field together with the items that it leaves bytes to, which are taken off the queue.</summary>
    private WrappedShape SharedRegion(PendingItem item, Codec codec, int leave, Queue<PendingItem> following)
    {
        List<Shape> group = [new WrappedShape(_shapes.Of(codec, item.Blamed), Wrapping.Bounded, item.Blamed)];
        int taken = 0;
        while (taken < leave && following.Count > 0 && following.Peek().Shape.FixedLength is { } length)
        {
            group.Add(following.Dequeue().Shape);
            taken += length;
        }

        if (taken != leave)
        {
            string message = $"'leave' must be the size of the next items, each of a fixed size; {leave} is not.";
            module.Reporter.Report(DiagnosticKinds.BadValue, item.Syntax.Span, message);
        }

        return new WrappedShape(Shape.Sequence([.. group]), Wrapping.Region, item.Blamed);
    }
}
