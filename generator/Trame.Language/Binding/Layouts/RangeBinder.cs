using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Ties the counts, lengths and checksums of a list of items to what they cover.</summary>
internal sealed class RangeBinder(Module module, IReadOnlyList<PendingItem> items, IReadOnlyDictionary<string, Mark> marks)
{
    private readonly List<(int Index, LengthItem Item)> _lengths = [];
    private readonly List<(int Index, ItemRange Range)> _checksums = [];

    /// <summary>A trailer is outside every range.</summary>
    private int End => items[items.Count - 1].IsTrailer ? items.Count - 1 : items.Count;

    public void Bind()
    {
        for (int index = 0; index < items.Count; index++)
        {
            switch (items[index].Syntax)
            {
                case CountSyntax count:
                    BindCount(index, count);
                    break;
                case LengthSyntax length:
                    BindLength(index, length);
                    break;
                case ChecksumSyntax checksum:
                    BindChecksum(index, checksum);
                    break;
            }
        }

        // An inner length ends its item first; an outer one over the same item is then only checked.
        foreach ((int index, LengthItem length) in _lengths.OrderBy(length => SizeOf(length.Item.Range)))
        {
            items[index].Item = length with { Sized = Delimit(index, length.Range) };
        }

        CheckChecksumOrder();
        CheckLooseChecksums();
        CheckVaryingLengths();
        CheckConditionsInEncodedParts();
        CheckNarrowLengths();
    }

    private static int SizeOf(ItemRange range) => range.End - range.Start;

    private void BindCount(int index, CountSyntax syntax)
    {
        string? clause = OptionReader.OnlyClause(syntax.Options, module.Constants, "a count");
        if (Range(syntax.Target, index) is not { } range)
        {
            return;
        }

        PendingItem target = items[range.Start];
        bool isOneLaterItem = SizeOf(range) == 1 && range.Start > index;
        if (!isOneLaterItem || target is not { IsDelimited: false, Field: { Presence: Presence.Repeated } field })
        {
            Report(syntax.Target.Span, "A count names one repeated field that comes after it and has no other count.");
            return;
        }

        target.Shape = new FieldShapes(module.Symbols).Of(field, target.Blamed, isCounted: true);
        target.IsDelimited = true;
        if (items[index].Item is CountItem count)
        {
            items[index].Item = count with { Target = range.Start, Clause = clause };
        }
    }

    private void BindLength(int index, LengthSyntax syntax)
    {
        var options = new OptionReader(syntax.Options, module.Constants);
        int adjust = options.Integer("adjust", -Limits.FieldBytes, Limits.FieldBytes) ?? 0;
        string? clause = options.Clause;
        options.Finish("a length");

        ItemRange? range = Range(syntax.Range, index);
        if (range is not null && items[index].Item is LengthItem length)
        {
            _lengths.Add((index, length with { Range = range.Value, Adjust = adjust, Clause = clause }));
        }
    }

    private void BindChecksum(int index, ChecksumSyntax syntax)
    {
        Token algorithm = syntax.Algorithm.Name;
        if (syntax.Algorithm.Arguments is not [var covered])
        {
            Report(algorithm.Span, $"A checksum says what it covers, as in {algorithm.Text}(start..here).");
            return;
        }

        if (Range(covered, index) is not { } range)
        {
            return;
        }

        // "start..end" on the last item can only mean all that comes before it.
        if (range.End == index + 1 && range.Start < index)
        {
            range = range with { End = index };
        }

        // Items that could not be parsed may be all that keeps it from being the last.
        bool mayBeLast = range.Start < index && items.Take(range.End).Skip(index + 1).All(item => item.Syntax is BrokenSyntax);
        if (range.Contains(index) && !mayBeLast)
        {
            Report(covered.Span, "A checksum cannot cover itself. End its range with 'here'.");
        }

        if (items[index].Item is ChecksumItem checksum)
        {
            items[index].Item = checksum with { Range = range };
            _checksums.Add((index, range));
        }
    }

    /// <summary>Checksums are filled in from the narrowest range to the widest, so one that covers another must cover more.</summary>
    private void CheckChecksumOrder()
    {
        foreach ((int index, ItemRange range) in _checksums)
        {
            bool coversWider = _checksums.Any(other =>
                other.Index != index && range.Contains(other.Index) && SizeOf(range) <= SizeOf(other.Range)
            );
            if (coversWider)
            {
                Report(items[index].Syntax.Span, "A checksum that covers another one must cover more items than that one does.");
            }
        }
    }

    /// <summary>A checksum whose room varies is worked out where it stands, so all that it covers must be known by then.</summary>
    private void CheckLooseChecksums()
    {
        foreach ((int index, ItemRange range) in _checksums.Where(checksum => items[checksum.Index].Item is ChecksumItem { IsLoose: true }))
        {
            SourceSpan place = items[index].Syntax.Span;
            if (range.End > index || _checksums.Any(other => range.Contains(other.Index) && other.Range.End > index))
            {
                Report(place, "A checksum that is optional or of varying size stands after all that it depends on.");
            }
            if (items[index].Item is ChecksumItem { IsUnpadded: true } && _lengths.Any(length => length.Item.Range.Contains(index)))
            {
                Report(place, "A length cannot cover a checksum whose size depends on its value. Pad it, as in hex(1..4, whole = 4).");
            }
        }
    }

    /// <summary>The size of an encoded part follows from its bytes, so they cannot depend on a length around it.</summary>
    private void CheckConditionsInEncodedParts()
    {
        bool IsLength(BoundField field) => _lengths.Exists(length => length.Item.Name == field.Name);

        foreach (PendingItem item in items)
        {
            IEnumerable<ChecksumItem> inside = item.Item is EncodedItem encoded ? encoded.Items.OfType<ChecksumItem>() : [];
            if (inside.Any(checksum => checksum.When?.OwnFields.Any(IsLength) == true))
            {
                Report(item.Syntax.Span, "The condition of a checksum in an encoded part cannot read a length outside that part.");
            }
        }
    }

    /// <summary>A length of whole bytes that is too narrow has always compiled, so only its encoder tells.</summary>
    private void CheckNarrowLengths()
    {
        foreach (
            (int index, LengthItem length) in _lengths.Where(each => each.Item.BitsSize is not null || each.Item.Codec.FixedLength is null)
        )
        {
            long least = length.Adjust + items.Where((_, at) => length.Range.Contains(at)).Sum(item => (long)item.Shape.Min);
            if (least > length.Codec.Max)
            {
                Report(items[index].Syntax.Span, $"This length is at least {least}, and stops at {Printable.Number(length.Codec.Max)}.");
            }
        }
    }

    private void CheckVaryingLengths()
    {
        List<(int Index, LengthItem Item)> varying = _lengths.FindAll(length => length.Item.Codec.FixedLength is null);
        foreach ((int index, _) in varying.Where(length => length.Item.Range.Start <= length.Index))
        {
            Report(items[index].Syntax.Span, "A length of varying size stands before what it covers, and cannot cover itself.");
        }
        foreach ((int index, _) in varying.Skip(Limits.VaryingLengths).Take(1))
        {
            string message = $"A type has at most {Limits.VaryingLengths} lengths of varying size. Put some in messages of their own.";
            module.Reporter.Report(DiagnosticKinds.Limit, items[index].Syntax.Span, message);
        }
    }

    /// <summary>A length ends the last item of its range that varies in size, if that item comes after it.</summary>
    private SizedItem? Delimit(int index, ItemRange range)
    {
        int fixedTail = 0;
        int last = range.End - 1;
        while (last >= range.Start && items[last].Shape.FixedLength is { } length)
        {
            fixedTail += length;
            last--;
        }

        if (last <= index || last < range.Start)
        {
            return null;
        }

        PendingItem sized = items[last];
        bool findsOwnEnd = sized.IsDelimited || sized.Item is LiteralItem or LengthItem || sized.Field is { Region.Leave: > 0 };
        if (findsOwnEnd)
        {
            return null;
        }

        sized.Shape = new WrappedShape(sized.Shape, Wrapping.Bounded, sized.Blamed);
        sized.IsDelimited = true;
        return new SizedItem(last, sized.Shape.Max, fixedTail);
    }

    private ItemRange? Range(Expression expression, int here)
    {
        (Expression from, Expression to) = ConstantReader.Ends(expression);
        ItemRange? first = Locate(from, here);
        ItemRange? last = Locate(to, here);
        if (first is null || last is null)
        {
            return null;
        }

        var range = new ItemRange(first.Value.Start, last.Value.End);
        if (SizeOf(range) <= 0)
        {
            Report(expression.Span, "This range is empty, or runs backwards.");
            return null;
        }

        return range;
    }

    /// <summary>The item that one end of a range names, or an empty range for a place between items.</summary>
    private ItemRange? Locate(Expression expression, int here)
    {
        if (expression is not NameExpression name)
        {
            Report(expression.Span, "A range runs between fields, marks, 'start', 'here' and 'end', as in start..here.");
            return null;
        }

        if (FindItem(name) is { } index)
        {
            return new ItemRange(index, index + 1);
        }

        if (FindPlace(name, here) is { } place)
        {
            return new ItemRange(place, place);
        }

        List<string> known = [.. items.SelectMany(item => item.Names), .. marks.Keys, "start", "here", "end"];
        module.Unknown.Report(name.Span, "field or mark", name.Name, known);
        return null;
    }

    private int? FindItem(NameExpression name)
    {
        for (int index = 0; index < items.Count; index++)
        {
            if (items[index].Names.Contains(name.Name))
            {
                NoteUse(name, items[index]);
                return index;
            }
        }

        return null;
    }

    private void NoteUse(NameExpression name, PendingItem item)
    {
        if (item.Syntax is OneofSyntax { Name: { } oneof } && oneof.Text == name.Name)
        {
            module.Index.Use(name.Span, oneof);
        }
        else
        {
            module.Index.UseOwnField(name.Span, name.Name);
        }
    }

    private int? FindPlace(NameExpression name, int here)
    {
        if (marks.TryGetValue(name.Name, out Mark? mark))
        {
            module.Index.Use(name.Span, mark.Name);
            return Math.Min(mark.Index, End);
        }

        return name.Name switch
        {
            "start" => 0,
            "here" => here,
            "end" => End,
            _ => null,
        };
    }

    private void Report(SourceSpan place, string message) => module.Reporter.Report(DiagnosticKinds.BadRange, place, message);
}
