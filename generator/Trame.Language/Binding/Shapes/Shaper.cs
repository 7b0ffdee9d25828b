using Trame.Language.Model;

namespace Trame.Language.Binding.Shapes;

/// <summary>Gives the shape of codecs and fields.</summary>
internal sealed class Shaper(Symbols symbols)
{
    public static Shape Of(NumberCodec number, Origin origin)
    {
        Numerals numerals = number.Numerals;
        bool hasMinusInside = number.Format == NumberFormat.Digits && numerals is { IsSigned: true, Plus: null };
        ByteSet digits = number.Format switch
        {
            NumberFormat.Digits => ByteSet.Digits,
            NumberFormat.Hex => ByteSet.HexDigits,
            NumberFormat.Nibbles => ByteSet.Range(number.Zero, number.Zero + 15),
            NumberFormat.Bcd => ByteSet.Of(Enumerable.Range(0, 100).Select(pair => (char)((pair / 10 * 16) + (pair % 10)))),
            _ when number.MaxWidth == 1 && number.Min >= 0 => ByteSet.Range((int)number.Min, (int)number.Max),
            _ => ByteSet.All,
        };
        ByteSet inner = digits | ByteSet.Of($"{numerals.ReadPad}{(hasMinusInside && numerals.ReadPad is not null ? "-" : "")}");
        return Shape.Sequence(
            Shape.Run(ByteSet.Of($"{numerals.Plus}-"), numerals.SignWidth, numerals.SignWidth),
            new ByteShape(hasMinusInside ? inner | ByteSet.Of('-') : inner),
            Shape.Run(inner, number.MinWidth - 1, number.MaxWidth - 1, number.WidthField is null ? origin : null)
        );
    }

    public static Shape Of(BitsItem bits, Origin origin) =>
        bits.Carrier is { Format: NumberFormat.Binary, MaxWidth: 1 }
            ? new ByteShape(ByteSet.Of(ByteSet.All.Members.Where(code => (code & bits.FixedMask) == bits.FixedBits)))
            : Of(bits.Carrier, origin);

    public Shape Of(Codec codec, Origin origin) =>
        codec switch
        {
            NumberCodec number => Of(number, origin),
            FloatCodec real => Of(real.Bits, origin),
            DecimalCodec number => Shape.Run(number.Alphabet, number.MinWidth, number.MaxWidth, origin),
            TextCodec text => Shape.Run(text.Alphabet, text.Min, text.Max, origin),
            DateCodec date => OfDate(date.Pattern, origin),
            EnumCodec member => new WrappedShape(symbols[member.Enum].Shape, Wrapping.Nested, origin),
            MessageCodec message when symbols[message.Type] is var type => new WrappedShape(
                type.Shape,
                type.IsClosed || type.TakesRest ? Wrapping.Closed : Wrapping.Nested,
                origin
            ),
            _ => Shape.Sequence(),
        };

    /// <summary>One element of a field, with its prefix and suffix.</summary>
    public Shape ElementOf(Field field, Origin origin)
    {
        Shape value = Of(field.Codec, origin);
        if (field.Region is { } region)
        {
            // What a field leaves to the items after it joins its region when the layout is put together.
            value = new WrappedShape(value, region.Leave == 0 ? Wrapping.Region : Wrapping.Bounded, origin);
        }

        return Shape.Sequence(new LiteralShape(field.Prefix), value, new LiteralShape(field.Suffix));
    }

    public Shape Of(Field field, Origin origin, bool isCounted = false)
    {
        Shape element = ElementOf(field, origin);
        Origin? greedy = isCounted || field.When is not null ? null : origin;
        return field switch
        {
            { Presence: Presence.Optional, Blank.Length: > 0 } => new ChoiceShape([element, new LiteralShape(field.Blank)], origin)
            {
                Names = ["a value"],
            },
            { Presence: Presence.Optional } => new LoopShape(element, 0, 1, greedy),
            { Presence: Presence.Repeated, Separator.Length: 0 } => new LoopShape(element, field.MinCount, field.MaxCount, greedy),
            { Presence: Presence.Repeated } => new LoopShape(
                new SequenceShape([
                    element,
                    new LoopShape(
                        Shape.Sequence(new LiteralShape(field.Separator), element),
                        Math.Max(field.MinCount - 1, 0),
                        field.MaxCount - 1,
                        greedy
                    ),
                ]),
                Math.Min(field.MinCount, 1),
                1,
                greedy
            ),
            _ => element,
        };
    }

    private static Shape OfDate(string pattern, Origin origin)
    {
        int fraction = pattern.Count(letter => letter == 'F');
        IEnumerable<Shape> required = pattern
            .Take(pattern.Length - (fraction > 0 ? fraction + 1 : 0))
            .Select(letter => new ByteShape("yMdHmsf".Contains(letter) ? ByteSet.Digits : ByteSet.Of(letter)));

        // The point alone commits a decoder to a fraction.
        Shape optional = new LoopShape(
            Shape.Sequence(new LiteralShape("."), Shape.Run(ByteSet.Digits, 0, fraction, origin)),
            0,
            fraction > 0 ? 1 : 0,
            origin
        );
        return Shape.Sequence([.. required, optional]);
    }
}
