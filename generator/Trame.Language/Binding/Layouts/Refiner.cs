using Trame.Language.Binding.Shapes;
using Trame.Language.Model;

namespace Trame.Language.Binding.Layouts;

/// <summary>Tells the shapes of a list of items what their lengths, masks and requirements rule out.</summary>
internal sealed class Refiner(IReadOnlyList<PendingItem> items, Seq<Requirement> requirements)
{
    /// <summary>Enough to try every value of a byte, and to find a dozen bounds in a wide number.</summary>
    private const int MostRanges = 2048;
    private const int ByteBits = 8;

    public void Refine()
    {
        for (int index = 0; index < items.Count; index++)
        {
            PendingItem item = items[index];
            item.Shape.Refinement = RefinementOf(index) ?? item.Shape.Refinement;
            if (item is { Field: { Presence: Presence.Optional } field, Shape: LoopShape loop } && requirements.Count > 0)
            {
                loop.Dependents = new(() => DependentsOf(field));
            }
        }
    }

    private static Refinement Between(NumberCodec number, decimal low, decimal high, bool isCheckedAtOnce) =>
        new(() => ValueShapes.Of(number, [(Math.Max(low, number.Min), Math.Min(high, number.Max))]), isCheckedAtOnce);

    private static bool Reads(BoundExpression expression, string field) => expression.OwnFields.Any(read => read.Name == field);

    private static bool Allows(BitPart part, ulong bits) =>
        part.Field?.Codec switch
        {
            NumberCodec { Numerals.IsSigned: false } number => bits >= number.Min && bits <= number.Max,
            EnumCodec member => member.Enum.Members.Any(each => (ulong)each.Value == bits),
            _ => part.Fixed is null || part.Fixed == bits,
        };

    private static List<(decimal Low, decimal High)> Joined(List<(decimal Low, decimal High)> ranges)
    {
        var joined = new Stack<(decimal Low, decimal High)>();
        foreach ((decimal low, decimal high) in ranges.OrderBy(range => range.Low))
        {
            bool continuesLast = joined.Count > 0 && joined.Peek().High + 1 == low;
            joined.Push((continuesLast ? joined.Pop().Low : low, high));
        }

        return [.. joined];
    }

    private Refinement? RefinementOf(int index) =>
        items[index].Item switch
        {
            LengthItem length when ValueShapes.IsPositional(length.Codec) => OfLength(length, index),
            CountItem count when ValueShapes.IsPositional(count.Codec) && items[count.Target].Field is { } counted => Between(
                count.Codec,
                counted.MinCount,
                counted.MaxCount,
                isCheckedAtOnce: true
            ),
            ChecksumItem { IsOptional: false, Codec: { Format: NumberFormat.Binary, MaxWidth: 1 } } checksum
                when checksum.Width <= ByteBits || checksum.Modulus <= 256 => new Refinement(
                () => ValueShapes.OfByte(checksum),
                isCheckedAtOnce: checksum.Range.End <= index
            ),
            BitsItem { Carrier.Format: NumberFormat.Binary } bits => new Refinement(
                () => OfBits(bits),
                isCheckedAtOnce: !bits.Fields.Any(IsRuled)
            ),
            FieldItem { Field: { Presence: Presence.Required, Keyword: null } field } when IsRuled(field) => OfRuledField(field),
            _ => null,
        };

    private bool IsRuled(Field field) => requirements.Any(requirement => Reads(requirement.Condition, field.Name));

    private Refinement OfLength(LengthItem length, int index)
    {
        List<Shape> covered = [.. items.Where((_, at) => length.Range.Contains(at)).Select(item => item.Shape)];
        decimal shortest = covered.Sum(shape => (decimal)shape.Min);
        bool sizesNext = length.Sized?.Index == index + 1;

        // A decoder that is told of too few bytes reads them before it says so, unless they are none.
        decimal least = sizesNext ? shortest - Math.Max(items[index + 1].Shape.Min - 1, 0) : shortest;
        bool isOnlyOneVarying = covered.Count(shape => shape.FixedLength is null) == 1;
        return Between(
            length.Codec,
            least + length.Adjust,
            covered.Sum(shape => (decimal)shape.Max) + length.Adjust,
            sizesNext && isOnlyOneVarying
        );
    }

    /// <summary>Each byte is judged by the parts that lie wholly in it.</summary>
    private Shape OfBits(BitsItem bits)
    {
        IEnumerable<ByteSet> lowestFirst = Enumerable
            .Range(0, bits.Carrier.MaxWidth)
            .Select(place =>
            {
                List<BitPart> parts =
                [
                    .. bits.Parts.Where(part => part.Shift / ByteBits == place && (part.Shift + part.Width - 1) / ByteBits == place),
                ];
                return ByteSet.Of(ByteSet.All.Members.Where(code => Allows(parts, code)));
            });
        return ValueShapes.Row(bits.Carrier.IsLittleEndian ? lowestFirst : lowestFirst.Reverse());
    }

    private bool Allows(List<BitPart> parts, char code)
    {
        var assumption = new Assumption();
        foreach (BitPart part in parts)
        {
            ulong bits = ((ulong)code >> (part.Shift % ByteBits)) & part.Mask;
            if (!Allows(part, bits))
            {
                return false;
            }

            if (part.Field is { Codec: not (NumberCodec { Numerals.IsSigned: true } or NumberCodec { Scale: > 0 }) } field)
            {
                assumption.Between(field.Name, bits, bits);
            }
        }

        return assumption.Keeps(requirements) != false;
    }

    private Refinement? OfRuledField(Field field)
    {
        Func<Shape>? values = field.Codec switch
        {
            NumberCodec number when ValueShapes.IsPositional(number) => () => ValueShapes.Of(number, AllowedRanges(field, number)),
            EnumCodec { Enum: { IsOpen: false } type } when type.Number is null || ValueShapes.IsPositional(type.Number) => () =>
                ValueShapes.Of(type, type.Members.Where(member => Keeps(field, member.Value, member.Value) != false)),
            _ => null,
        };
        return values is null
            ? null
            : new(() => Shape.Sequence(new LiteralShape(field.Prefix), values(), new LiteralShape(field.Suffix)), isCheckedAtOnce: false);
    }

    private bool? Keeps(Field field, decimal low, decimal high) =>
        new Assumption().Between(field.Name, low, high).Keeps(requirements.Where(requirement => Reads(requirement.Condition, field.Name)));

    /// <summary>Halves each range of which nothing can be said. Those that stay in doubt count as allowed.</summary>
    private List<(decimal Low, decimal High)> AllowedRanges(Field field, NumberCodec number)
    {
        List<(decimal Low, decimal High)> allowed = [];
        var pending = new Queue<(decimal Low, decimal High)>([(number.Min, number.Max)]);
        for (int tried = 0; pending.Count > 0; tried++)
        {
            (decimal low, decimal high) = pending.Dequeue();
            bool? keeps = Keeps(field, low * number.Step, high * number.Step);
            if (keeps is null && low < high && tried < MostRanges)
            {
                decimal middle = decimal.Floor((low + high) / 2);
                pending.Enqueue((low, middle));
                pending.Enqueue((middle + 1, high));
            }
            else if (keeps != false)
            {
                allowed.Add((low, high));
            }
        }

        return Joined(allowed);
    }

    private List<Shape> DependentsOf(Field absent)
    {
        return
        [
            .. items
                .Where(item => item.Field is { Presence: Presence.Optional, Blank: "" } other && NeedsIt(other))
                .Select(item => item.Shape),
        ];

        bool NeedsIt(Field other) => new Assumption().Present(absent.Name, false).Present(other.Name, true).Keeps(requirements) == false;
    }
}
