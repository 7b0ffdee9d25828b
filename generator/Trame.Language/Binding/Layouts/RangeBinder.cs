using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Ties the counts, lengths and checksums of a list of items to what they cover.</summary>
internal sealed class RangeBinder(Module module, List<Slot> slots, Dictionary<string, int> marks)
{
    public void Bind()
    {
        var lengths = new List<(int Index, LengthItem Item)>();
        for (int index = 0; index < slots.Count; index++)
        {
            switch (slots[index])
            {
                case { Syntax: CountSyntax syntax, Item: CountItem count }:
                    BindCount(index, syntax, count);
                    break;
                case { Syntax: LengthSyntax syntax, Item: CountItem placeholder } when Range(syntax.Range, index) is { } range:
                    var options = new Options(syntax.Options, module.Values);
                    lengths.Add(
                        (
                            index,
                            new(placeholder.Codec, range, options.Integer("adjust", -Limits.FieldBytes, Limits.FieldBytes) ?? 0, null)
                            {
                                Clause = options.Clause,
                            }
                        )
                    );
                    options.Finish("a length");
                    break;
                case { Syntax: ChecksumSyntax syntax, Item: ChecksumItem checksum }:
                    BindChecksum(index, syntax, checksum);
                    break;
            }
        }

        // An inner length ends its item first; an outer one over the same item is then only checked.
        foreach ((int index, LengthItem length) in lengths.OrderBy(length => length.Item.Range.End - length.Item.Range.Start))
        {
            slots[index].Item = length with { Sized = Size(index, length.Range) };
        }

        CheckChecksumOrder();
    }

    private void BindCount(int index, CountSyntax syntax, CountItem count)
    {
        var options = new Options(syntax.Options, module.Values);
        string? clause = options.Clause;
        options.Finish("a count");
        if (Range(syntax.Target, index) is not { } range)
        {
            return;
        }

        if (
            range.End != range.Start + 1
            || range.Start <= index
            || slots[range.Start] is not { IsDelimited: false, Item: FieldItem { Field: { Presence: Presence.Repeated } field } } target
        )
        {
            module.Reporter.Report(
                DiagnosticKinds.BadRange,
                syntax.Target.Span,
                "A count names one repeated field that comes after it and has no other count."
            );
            return;
        }

        slots[index].Item = count with { Target = range.Start, Clause = clause };
        (target.Shape, target.IsDelimited) = (module.Shaper.Of(field, target.Origin, isCounted: true), true);
    }

    private void BindChecksum(int index, ChecksumSyntax syntax, ChecksumItem checksum)
    {
        if (syntax.Algorithm.Arguments.Count != 1)
        {
            module.Reporter.Report(
                DiagnosticKinds.BadRange,
                syntax.Algorithm.Name.Span,
                $"A checksum says what it covers, as in {syntax.Algorithm.Name.Text}(start..here)."
            );
        }
        else if (Range(syntax.Algorithm.Arguments[0], index) is { } range)
        {
            // "start..end" on the last item can only mean all that comes before it.
            range = range.End == index + 1 && range.Start < index ? range with { End = index } : range;
            if (range.Contains(index))
            {
                module.Reporter.Report(
                    DiagnosticKinds.BadRange,
                    syntax.Algorithm.Arguments[0].Span,
                    "A checksum cannot cover itself. End its range with 'here'."
                );
            }

            slots[index].Item = checksum with { Range = range };
        }
    }

    /// <summary>Checksums are filled in from the narrowest range to the widest, so one that covers another must cover more.</summary>
    private void CheckChecksumOrder()
    {
        List<(int Index, ItemRange Range)> sums =
        [
            .. slots
                .Select((slot, index) => (index, slot.Item))
                .Where(slot => slot.Item is ChecksumItem)
                .Select(slot => (slot.index, ((ChecksumItem)slot.Item).Range)),
        ];
        foreach (
            (int index, ItemRange range) in sums.Where(outer =>
                sums.Any(inner =>
                    inner.Index != outer.Index
                    && outer.Range.Contains(inner.Index)
                    && outer.Range.End - outer.Range.Start <= inner.Range.End - inner.Range.Start
                )
            )
        )
        {
            module.Reporter.Report(
                DiagnosticKinds.BadRange,
                slots[index].Syntax.Span,
                "A checksum that covers another one must cover more items than that one does."
            );
        }
    }

    /// <summary>A length ends the last item of its range that varies in size, if that item comes after it.</summary>
    private SizedItem? Size(int index, ItemRange range)
    {
        int tail = 0;
        int last = range.End - 1;
        for (; last >= range.Start && slots[last].Shape.FixedLength is { } length; last--)
        {
            tail += length;
        }

        if (
            last <= index
            || last < range.Start
            || slots[last] is not { IsDelimited: false, Item: not (FieldItem { Field.Region.Leave: > 0 } or LiteralItem) } slot
        )
        {
            return null;
        }

        (slot.Shape, slot.IsDelimited) = (new WrappedShape(slot.Shape, Wrapping.Bounded, slot.Origin), true);
        return new(last, slot.Shape.Max, tail);
    }

    private ItemRange? Range(Expression expression, int here)
    {
        IReadOnlyList<Expression> ends = expression is OperatorExpression { Operator: Operation.Range } pair
            ? pair.Operands
            : [expression, expression];
        if (Locate(ends[0], here) is not { } first || Locate(ends[1], here) is not { } last)
        {
            return null;
        }

        if (first.Start >= last.End)
        {
            module.Reporter.Report(DiagnosticKinds.BadRange, expression.Span, "This range is empty, or runs backwards.");
            return null;
        }

        return new(first.Start, last.End);
    }

    private ItemRange? Locate(Expression expression, int here)
    {
        if (expression is not NameExpression { Name: var name })
        {
            module.Reporter.Report(
                DiagnosticKinds.BadRange,
                expression.Span,
                "A range runs between fields, marks, 'start', 'here' and 'end', as in start..here."
            );
            return null;
        }

        if (slots.FindIndex(slot => slot.Names.Contains(name)) is >= 0 and var index)
        {
            return new(index, index + 1);
        }

        int end = slots.Count - (slots[slots.Count - 1].Item is LiteralItem { IsTrailer: true } ? 1 : 0);
        int? boundary = marks.TryGetValue(name, out int mark)
            ? Math.Min(mark, end)
            : name switch
            {
                "start" => 0,
                "here" => here,
                "end" => end,
                _ => null,
            };
        if (boundary is null)
        {
            module.Reporter.ReportUnknown(
                expression.Span,
                "field or mark",
                name,
                [.. slots.SelectMany(slot => slot.Names), .. marks.Keys, "start", "here", "end"]
            );
        }

        return boundary is { } at ? new(at, at) : null;
    }
}
