using Trame.Language.Model;

namespace Trame.Generator.Emit;

/// <summary>Writes what a decoder or a validator expects, as calls of the runtime's <c>Expected</c>, which has the words.</summary>
internal static class Expected
{
    /// <summary>The runtime shows twelve choices, and needs one more to know that there are others.</summary>
    private const int MostChoices = 13;

    public static Fragment Value => Property("Value");

    public static Fragment Trimmed => Property("Trimmed");

    public static Fragment Checksum => Property("Checksum");

    public static Fragment PossibleLength => Property("PossibleLength");

    public static Fragment AnnouncedBytes => Property("AnnouncedBytes");

    public static Fragment ExactLength => Property("ExactLength");

    public static Fragment NothingMore => Property("NothingMore");

    public static Fragment CobsBlock => Property("CobsBlock");

    public static Fragment NoOtherWord => Property("NoOtherWord");

    public static Fragment TwoDigitYear => Property("TwoDigitYear");

    public static Fragment Of(Codec codec) =>
        codec switch
        {
            NumberCodec { Numerals.Plus: { } plus } number => Call("WithSign", CSharp.Char(plus), Numerals(number)),
            NumberCodec number => Numerals(number),
            DecimalCodec number => Decimal(number),
            RealCodec real => Call("Real", $"{real.MinWidth}", $"{real.MaxWidth}", Bound(real.Min), Bound(real.Max)),
            FloatCodec real => Of(real.Bits),
            TextCodec text => Text(text, text.Min),
            DateCodec { Kind: DateKind.Date } date => Call("Date", CSharp.String(date.Pattern)),
            DateCodec { Kind: DateKind.Time } time => Call("Time", CSharp.String(time.Pattern)),
            DateCodec moment => Call("DateAndTime", CSharp.String(moment.Pattern)),
            EnumCodec member => Of(member.Enum),
            MessageCodec message => AsWritten(message.Type.Name),
            FlagCodec => Property("Bit"),
            _ => throw new ArgumentOutOfRangeException(nameof(codec)),
        };

    public static Fragment Of(EnumRef type) =>
        type is { IsOpen: true, Number: { } number } ? Of(number) : OneOf(type.Members.Select(Member));

    public static Fragment Of(LiteralItem literal) => OneOf(literal.Spellings.Select(Literal));

    public static Fragment Of(ChoiceItem choice) => OneOf(choice.Choices.Select(Alternative));

    public static Fragment Text(TextCodec text, int shortest)
    {
        if (text.Encoding is { } encoding)
        {
            return Call("Encoded", $"{shortest}", $"{text.Max}", CSharp.String(encoding.Name));
        }
        string alphabet = text.Alphabet == ByteSet.All ? "null" : CSharp.Ranges(text.Alphabet);
        Fragment run = Call(text.IsBytes ? "Bytes" : "Characters", $"{shortest}", $"{text.Max}", alphabet);
        return text.Unlike is null ? run : Call("Unlike", run, CSharp.String(text.Unlike.Name));
    }

    public static Fragment BoundsOf(NumberCodec number) => Range(number.Min * number.Step, number.Max * number.Step);

    public static Fragment Range(decimal min, decimal max) => Call("Range", CSharp.Decimal(min), CSharp.Decimal(max));

    public static Fragment Bytes(int count) => Amount("Bytes", count, count);

    public static Fragment Elements(int min, int max) => Amount("Elements", min, max);

    public static Fragment Literal(string bytes) => Call("Literal", CSharp.Bytes(bytes));

    public static Fragment AsWritten(string text) => Call("AsWritten", CSharp.String(text));

    public static Fragment WidthOf(WidthChoice width) => OneOf(width.Options.Select(option => (Fragment)$"{option.Width}"));

    public static Fragment ExactlyOneOf(ChoiceItem choice)
    {
        IEnumerable<string> fields = choice.Choices.Take(MostChoices).Select(field => CSharp.String(field.Name));
        return Fragment.Call($"{Known.Expected}.ExactlyOneOf", fields);
    }

    public static Fragment SizeOf(SizeRule rule) => Call("SizeOf", CSharp.String(rule.Text));

    public static Fragment SizeWithin(SizeRule rule) => Call("SizeWithin", $"{rule.Min}", $"{rule.Max}", CSharp.String(rule.Text));

    public static Fragment AtMostInAll(int bytes) => Call("AtMostInAll", $"{bytes}");

    public static Fragment NotNegative(Fragment number) => Call("NotNegative", number);

    public static Fragment AtMostPlaces(int places) => Call("AtMostPlaces", $"{places}");

    public static Fragment DigitsWithin(string widthField) => Call("DigitsWithin", CSharp.String(widthField));

    public static Fragment NoPad(char pad, bool isAtStart) => Call(isAtStart ? "NoPadAtStart" : "NoPadAtEnd", CSharp.Byte(pad));

    public static Fragment FixedBits(ulong value, ulong mask) => Call("FixedBits", CSharp.ULong(value), CSharp.ULong(mask));

    public static Fragment ReservedBits(ulong value) => Call("ReservedBits", CSharp.ULong(value));

    public static Fragment WholeWord(Codec codec) => Call("WholeWord", Of(codec));

    public static Fragment AtMostWords(int count) => Call("AtMostWords", $"{count}");

    private static Fragment Numerals(NumberCodec number) =>
        number.Format switch
        {
            NumberFormat.Digits => Amount("Digits", number.MinWidth, number.MaxWidth),
            NumberFormat.Hex => Amount("HexDigits", number.MinWidth, number.MaxWidth),
            NumberFormat.Nibbles => Call("Nibbles", $"{number.MinWidth}", $"{number.MaxWidth}", CSharp.Byte(number.Zero)),
            NumberFormat.Varint or NumberFormat.Ber => Call("SelfSized", $"{number.MaxWidth}"),
            NumberFormat.Bcd => Amount("Bcd", number.MinWidth, number.MaxWidth),
            NumberFormat.Bits => Amount("Bits", number.MinWidth, number.MaxWidth),
            _ => Amount("Bytes", number.MinWidth, number.MaxWidth),
        };

    private static Fragment Decimal(DecimalCodec number)
    {
        List<Fragment> arguments = [$"{number.MinWidth}", $"{number.MaxWidth}"];
        if (number.Places is { } places)
        {
            arguments.Add($"places: {places}");
        }

        if (number.Min is { } min)
        {
            arguments.Add($"min: {CSharp.Decimal(min)}");
        }

        if (number.Max is { } max)
        {
            arguments.Add($"max: {CSharp.Decimal(max)}");
        }

        return Call("Number", [.. arguments]);
    }

    private static Fragment Bound(decimal? bound) => bound is { } number ? CSharp.Decimal(number) : "null";

    private static Fragment Member(EnumMemberModel member)
    {
        Fragment value = member.Spellings.Count > 0 ? Literal(member.Spellings[0]) : CSharp.Number(member.Value);
        return Call("Named", value, CSharp.String(member.Name));
    }

    private static Fragment Alternative(Field field)
    {
        string name = CSharp.String(field.Name);
        return field.Prefix.Length > 0 ? Call("Named", Literal(field.Prefix), name) : name;
    }

    private static Fragment OneOf(IEnumerable<Fragment> choices) => Call("OneOf", [.. choices.Take(MostChoices)]);

    private static Fragment Amount(string unit, int min, int max) => Call(unit, $"{min}", $"{max}");

    private static Fragment Property(string name) => $"{Known.Expected}.{name}";

    private static Fragment Call(string name, params Fragment[] arguments) => Fragment.Call($"{Known.Expected}.{name}", arguments);
}
