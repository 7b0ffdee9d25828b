using Trame.Language.Binding.Shapes;
using Trame.Language.Model;

namespace Trame.Language.Binding.Layouts;

/// <summary>Gives the shape of codecs and fields.</summary>
internal sealed class FieldShapes(Symbols symbols)
{
    private const int LongestWord = 64;

    private static readonly ByteSet BcdPairs = ByteSet.Of(ByteSet.All.Members.Where(code => code / 16 < 10 && code % 16 < 10));

    public static Shape Of(NumberCodec number, BlamedItem blamed)
    {
        if (number.Format is NumberFormat.Varint or NumberFormat.Ber)
        {
            return OfSelfSized(number);
        }

        Numerals numerals = number.Numerals;
        ByteSet sign = ByteSet.Of($"{numerals.Plus}-");

        // A minus without a column of its own stands first, or after the padding.
        bool hasMinusInside = number.Format == NumberFormat.Digits && numerals is { IsSigned: true, Plus: null };
        ByteSet minus = hasMinusInside ? ByteSet.Of('-') : default;
        ByteSet padding = numerals.ReadPad is { } pad ? ByteSet.Of(pad) | minus : default;
        ByteSet later = DigitsOf(number) | padding;

        // The message's length or an earlier number may settle the width, and a decoder then has no choice to make.
        BlamedItem? greedy = number is { WidthField: null, Size: null } ? blamed : null;
        Shape form = Shape.Sequence(
            Shape.Run(sign, numerals.SignWidth, numerals.SignWidth),
            new ByteShape(later | minus),
            Shape.Run(later, number.MinWidth - 1, number.MaxWidth - 1, greedy)
        );
        bool isBounded = (number.DeclaredMin ?? number.DeclaredMax) is not null && ValueShapes.IsPositional(number);
        return isBounded ? Refined(form, () => ValueShapes.Of(number, [(number.Min, number.Max)])) : form;
    }

    public static Shape Of(BitsItem bits, BlamedItem blamed)
    {
        if (bits.Carrier is not { Format: NumberFormat.Binary, MaxWidth: 1 })
        {
            return Of(bits.Carrier, blamed);
        }

        IEnumerable<char> possible = ByteSet.All.Members.Where(code => (code & bits.FixedMask) == bits.FixedBits);
        return new ByteShape(ByteSet.Of(possible));
    }

    public static Shape PrefixOf(Field field, BlamedItem blamed) =>
        field.Keyword is { } keyword ? Shape.Spellings(keyword.Spellings, blamed, isAnyCase: true) : new LiteralShape(field.Prefix);

    public Shape Of(Codec codec, BlamedItem blamed) =>
        codec switch
        {
            NumberCodec number => Of(number, blamed),
            FloatCodec real => Of(real.Bits, blamed),
            DecimalCodec number => Shape.Run(number.Alphabet, number.MinWidth, number.MaxWidth, blamed),
            RealCodec real => Shape.Run(RealCodec.Alphabet, real.MinWidth, real.MaxWidth, blamed),
            TextCodec text => OfText(text, blamed),
            DateCodec { FixedLength: not null } date => Refined(OfDate(date.Pattern, blamed), () => ValueShapes.OfDate(date.Pattern)),
            DateCodec date => OfDate(date.Pattern, blamed),
            EnumCodec member => OfEnum(member.Enum, blamed),
            MessageCodec message => OfMessage(symbols[message.Type], blamed),
            _ => Shape.Empty,
        };

    public Shape Of(Field field, BlamedItem blamed, bool isCounted = false)
    {
        Shape element = ElementOf(field, blamed);

        // A count or a condition tells the decoder how many there are. Otherwise it takes as many as it can.
        BlamedItem? greedy = isCounted || field.When is not null || field.Count is not null ? null : blamed;
        return field.Presence switch
        {
            Presence.Optional when field.Blank.Length > 0 => ValueOrBlank(element, field.Blank, blamed),
            Presence.Optional => new LoopShape(element, fewest: 0, most: 1, greedy),
            Presence.Repeated when field.Separator.Length > 0 => Separated(field, element, greedy),
            Presence.Repeated => new LoopShape(element, field.MinCount, field.MaxCount, greedy),
            _ => element,
        };
    }

    private static Shape Refined(Shape form, Func<Shape> values)
    {
        form.Refinement = new Refinement(values, isCheckedAtOnce: true);
        return form;
    }

    private static Shape OfSelfSized(NumberCodec number)
    {
        const int More = 0x80;
        var last = new ByteShape(ByteSet.Ascii);
        if (number.Format == NumberFormat.Varint)
        {
            return Shape.Sequence(Shape.Run(ByteSet.All - ByteSet.Ascii, 0, number.MaxWidth - 1), last);
        }
        IEnumerable<Shape> longForms = Enumerable
            .Range(1, number.MaxWidth - 1)
            .Select(size => Shape.Sequence(new ByteShape(ByteSet.Of(More + size)), Shape.Run(ByteSet.All, size, size)));
        return Shape.AnyOf([last, .. longForms]);
    }

    private static Shape OfText(TextCodec text, BlamedItem blamed)
    {
        Shape form = Shape.Run(text.Alphabet, text.Min, text.Max, text.Size is null ? blamed : null);
        List<string> words = text is { Pad: null, Trim: false, Encoding: null, Unlike: { } unlike }
            ? [.. unlike.Members.SelectMany(member => member.Spellings)]
            : [];

        // Each character of a word costs a level of recursion.
        bool isRefined = words.Count > 0 && words.TrueForAll(word => word.Length <= LongestWord);
        return isRefined ? Refined(form, () => ValueShapes.Unlike(text, words)) : form;
    }

    private static ByteSet DigitsOf(NumberCodec number) =>
        number.Format switch
        {
            NumberFormat.Digits => ByteSet.Digits,
            NumberFormat.Hex => ByteSet.HexDigits,
            NumberFormat.Nibbles => ByteSet.Range(number.Zero, number.Zero + 0xF),
            NumberFormat.Bcd => number.Signs is null ? BcdPairs : ByteSet.All,
            _ when number.MaxWidth == 1 && number.Min >= 0 => ByteSet.Range((int)number.Min, (int)number.Max),
            _ => ByteSet.All,
        };

    private static WrappedShape OfMessage(MessageSymbol type, BlamedItem blamed) =>
        new(type.Shape, type.IsClosed || type.TakesRest ? Wrapping.Closed : Wrapping.Nested, blamed, type.Model.Cap);

    private static ChoiceShape ValueOrBlank(Shape value, string blank, BlamedItem blamed) =>
        new([value, new LiteralShape(blank)], blamed) { Names = ["a value"] };

    private static LoopShape Separated(Field field, Shape element, BlamedItem? greedy)
    {
        Shape next = Shape.Sequence(new LiteralShape(field.Separator), element);
        var rest = new LoopShape(next, Math.Max(field.MinCount - 1, 0), field.MaxCount - 1, greedy);
        return new LoopShape(new SequenceShape([element, rest]), Math.Min(field.MinCount, 1), most: 1, greedy);
    }

    private static Shape OfDate(string pattern, BlamedItem blamed)
    {
        int fractionDigits = pattern.Count(letter => letter == 'F');
        int optionalLength = fractionDigits > 0 ? fractionDigits + ".".Length : 0;
        IEnumerable<Shape> required = pattern.Take(pattern.Length - optionalLength).Select(OfDateCharacter);

        // The point alone commits a decoder to a fraction.
        Shape fraction = Shape.Sequence(new LiteralShape("."), Shape.Run(ByteSet.Digits, 0, fractionDigits, blamed));
        var optional = new LoopShape(fraction, fewest: 0, most: fractionDigits > 0 ? 1 : 0, blamed);
        return Shape.Sequence([.. required, optional]);
    }

    private static ByteShape OfDateCharacter(char letter) =>
        new(DatePatterns.DigitLetters.Contains(letter) ? ByteSet.Digits : ByteSet.Of(letter));

    private Shape OfEnum(EnumRef type, BlamedItem blamed)
    {
        var form = new WrappedShape(symbols[type].Shape, Wrapping.Nested, blamed);
        bool isRefined = type is { IsOpen: false, Number: { } number } && ValueShapes.IsPositional(number);
        return isRefined ? Refined(form, () => ValueShapes.Of(type, type.Members)) : form;
    }

    /// <summary>One element of a field, with its prefix and suffix.</summary>
    public Shape ElementOf(Field field, BlamedItem blamed)
    {
        Shape value = Of(field.Codec, blamed);
        if (field.Region is { } region)
        {
            // What a field leaves to the items after it joins its region when the layout is put together.
            value = new WrappedShape(value, region.Leave == 0 ? Wrapping.Region : Wrapping.Bounded, blamed);
        }

        return Shape.Sequence(PrefixOf(field, blamed), value, new LiteralShape(field.Suffix));
    }
}
