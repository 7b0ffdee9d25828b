using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Whole numbers in any format, and decimals that are whole numbers on the wire.</summary>
internal sealed class NumberEmitter(NumberCodec codec) : ValueEmitter, IBitsValue
{
    /// <summary>The local of a decoder that holds a width which follows from the message's length.</summary>
    public const string WidthLocal = "width";

    /// <summary>The most digits that the runtime's <c>WriteShort</c> takes.</summary>
    private const int ShortDigits = 4;

    private static readonly Storage Int32 = new("int", int.MinValue, int.MaxValue);
    private static readonly Storage Int64 = new("long", long.MinValue, long.MaxValue);
    private static readonly Storage UInt64 = new("ulong", ulong.MinValue, ulong.MaxValue);
    private static readonly Storage Decimal = new("decimal", decimal.MinValue, decimal.MaxValue);

    private readonly Storage _storage = codec switch
    {
        { Scale: > 0 } => Decimal,
        { NaturalMax: <= int.MaxValue } => Int32,
        { NaturalMax: <= long.MaxValue } => Int64,
        _ => UInt64,
    };

    public override TypeName Type => new(_storage.Keyword);

    public override FieldKind Kind => FieldKind.Number;

    private bool IsDigits => codec.Format == NumberFormat.Digits;

    private bool IsScaled => codec.Scale > 0;

    /// <summary>Whether a minus takes the place of a digit, and no column is kept for the sign.</summary>
    private bool HasMinusInside => IsDigits && codec.Numerals is { IsSigned: true, Plus: null };

    /// <summary>Its width, when that is the same in every message.</summary>
    private int? FixedWidth => codec.WidthField is null && codec.MinWidth == codec.MaxWidth ? codec.MaxWidth : null;

    /// <summary>A pattern for the numbers that its format can hold and the spec does not allow, or null when there are none.</summary>
    private string? Disallowed => OutsideBounds(codec.NaturalMin, codec.NaturalMax);

    private string ByteOrder => $"littleEndian: {CSharp.Bool(codec.IsLittleEndian)}";

    private string SignedBcd =>
        $"new {Known.Codecs}.SignedBcd({codec.MaxWidth}, {ByteOrder}, {CSharp.Number(codec.Signs?.Plus ?? -1)}, {codec.Signs?.Minus}, {CSharp.Bool(codec.Signs?.IsLast == true)})";

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string start = Disallowed is null ? "" : decoder.Mark(subject.Identifier + "At");
        string raw = decoder.Locals.Local(subject.Identifier + "Raw");
        string failed = "!" + TryRead(decoder, decoder.At, raw);
        string number = raw;
        if (codec.Numerals.Plus is { } plus)
        {
            string isNegative = decoder.Locals.Local(subject.Identifier + "IsNegative");
            string readSign = $"{Known.Digits}.TryReadSign({decoder.Source}, ref {decoder.At}, {CSharp.Byte(plus)}, out bool {isNegative})";
            failed = $"!{readSign} || {failed}";
            number = $"({isNegative} ? -{raw} : {raw})";
        }

        decoder.FailIf(failed, decoder.Missed(subject, Expected.Of(codec)));
        FromBits(decoder, subject, number, start, target);
    }

    /// <summary>A call that reads the wire's number into a new local: a long from digits, and a ulong otherwise.</summary>
    public string TryRead(DecoderWriter decoder, string at, string raw)
    {
        string input = $"{decoder.Source}, ref {at}";
        string output = $"out ulong {raw}";
        int width = codec.MaxWidth;
        return codec.Format switch
        {
            NumberFormat.Digits when codec.Size is not null => $"{Known.Digits}.TryReadFixed({input}, (int){decoder.Size}, out long {raw})",
            NumberFormat.Digits => TryReadDigits(input, decoder.IsFinal, $"out long {raw}"),
            NumberFormat.Hex => $"{Known.Nibbles}.TryReadHex({input}, {codec.MinWidth}, {width}, {decoder.IsFinal}, {output})",
            NumberFormat.Nibbles => $"{Known.Nibbles}.TryReadOffset({input}, {width}, {CSharp.Byte(codec.Zero)}, {output})",
            NumberFormat.Varint => $"{Known.Varints}.TryRead({input}, {width}, {ByteOrder}, {output})",
            NumberFormat.Ber => $"{Known.Varints}.TryReadBer({input}, {width}, {output})",
            NumberFormat.Bcd when codec.Signs is not null => $"{SignedBcd}.TryRead({input}, out long {raw})",
            NumberFormat.Bcd => $"{Known.Nibbles}.TryReadBcd({input}, {width}, {ByteOrder}, {output})",
            _ => $"{Known.Binary}.TryRead({input}, {width}, {ByteOrder}, {output})",
        };
    }

    public void FromBits(DecoderWriter decoder, FaultSubject subject, string bits, string start, string target)
    {
        bool isTwosComplement = codec.Numerals.IsSigned && !IsDigits && codec.Signs is null;
        string whole = isTwosComplement ? $"{Known.Binary}.ExtendSign({bits}, {codec.BitCount})" : bits;
        string value = IsScaled ? $"{whole} * {CSharp.Decimal(codec.Step)}" : $"({Type}){whole}";
        decoder.Code.Line($"var {target} = {value};");
        if (Disallowed is not { } pattern)
        {
            return;
        }

        // A failure shows a binary number by its value, if a long can hold that, and any other by its bytes.
        bool showsValue =
            codec.Format is NumberFormat.Binary or NumberFormat.Bits or NumberFormat.Varint or NumberFormat.Ber
            && _storage.Highest <= long.MaxValue;
        string expectation = decoder.Class.Expectation(subject, Expected.BoundsOf(codec));
        string failure = showsValue ? $"{expectation}.Counted({start}, {target})" : decoder.Refused(expectation, start);
        decoder.FailIf($"{target} is {pattern}", failure);
    }

    public string ToBits(string value) => codec.Numerals.IsSigned ? $"unchecked((ulong){ToLong(value)})" : $"(ulong){Unscaled(value)}";

    public override Sum Measure(string value, CodecClass owner) => Sum.Of(codec.Numerals.SignWidth) + Width(value, owner);

    public override string Write(string value, CodecClass owner)
    {
        string arguments = $"destination, at, {ToBits(value)}, {Width(value, owner)}";
        return codec.Format switch
        {
            NumberFormat.Digits => WriteDigits(value, owner),
            NumberFormat.Hex => $"{Known.Nibbles}.WriteHex({arguments}, lowerCase: {CSharp.Bool(codec.IsLowerCase)})",
            NumberFormat.Nibbles => $"{Known.Nibbles}.WriteOffset({arguments}, {CSharp.Byte(codec.Zero)})",
            NumberFormat.Varint => $"{Known.Varints}.Write({arguments}, {ByteOrder})",
            NumberFormat.Ber => $"{Known.Varints}.WriteBer({arguments})",
            NumberFormat.Bcd when codec.Signs is not null => $"{SignedBcd}.Write(destination, at, {ToLong(value)})",
            NumberFormat.Bcd => $"{Known.Nibbles}.WriteBcd({arguments}, {ByteOrder})",
            _ => $"{Known.Binary}.Write({arguments}, {ByteOrder})",
        };
    }

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner)
    {
        if (OutsideBounds(_storage.Lowest, _storage.Highest) is { } pattern)
        {
            bool isBoundedByWidth =
                codec is { WidthField: not null, DeclaredMin: null, DeclaredMax: null, Scale: 0, Numerals.IsSigned: true };
            yield return new ValueRule($"{value} is {pattern}", Expected.BoundsOf(codec)) { IsImplied = isBoundedByWidth };
        }

        if (IsScaled)
        {
            yield return new ValueRule($"!{Known.Decimals}.HasPlaces({value}, {codec.Scale})", Expected.AtMostPlaces(codec.Scale));
        }

        if (codec.WidthField is { } width)
        {
            yield return new ValueRule($"!{Known.Digits}.Fits({Magnitude(value)}, {owner.ValueOf(width)})", Expected.DigitsWithin(width));
        }
    }

    public override Fragment ToUntyped(string value, ShortNames names) => IsScaled ? value : $"(decimal){value}";

    public override Fragment ToTyped(string untyped, ShortNames names) => IsScaled ? $"(decimal){untyped}" : $"({Type})(decimal){untyped}";

    public override void Describe(Initializer descriptor, ShortNames names)
    {
        descriptor.SetNumber("Min", codec.Min * codec.Step);
        descriptor.SetNumber("Max", codec.Max * codec.Step);
        descriptor.SetNumber("Step", codec.Step);
    }

    private string TryReadDigits(string input, string isFinal, string output)
    {
        bool followsLength = codec.WidthField is not null;
        string min = followsLength ? WidthLocal : $"{codec.MinWidth}";
        string max = followsLength ? WidthLocal : $"{codec.MaxWidth}";
        if (codec.Numerals.ReadPad is { } pad)
        {
            return $"{Known.Digits}.TryReadPadded({input}, {max}, {CSharp.Byte(pad)}, allowMinus: {CSharp.Bool(HasMinusInside)}, {output})";
        }

        if (HasMinusInside)
        {
            return $"{Known.Digits}.TryReadSigned({input}, {min}, {max}, {isFinal}, {output})";
        }

        // The commonest widths have readers without a loop.
        return FixedWidth switch
        {
            1 => $"{Known.Digits}.TryReadOne({input}, {output})",
            2 => $"{Known.Digits}.TryReadTwo({input}, {output})",
            null when !followsLength => $"{Known.Digits}.TryRead({input}, {min}, {max}, {isFinal}, {output})",
            _ => $"{Known.Digits}.TryReadFixed({input}, {max}, {output})",
        };
    }

    private string WriteDigits(string value, CodecClass owner)
    {
        string at = codec.Numerals.Plus is { } plus ? $"{Known.Digits}.WriteSign(destination, at, {value} < 0, {CSharp.Byte(plus)})" : "at";
        string arguments = $"destination, {at}, {Magnitude(value)}";
        if (HasMinusInside || codec.Numerals.Pad != '0')
        {
            return $"{Known.Digits}.WritePadded({arguments}, {Width(value, owner)}, {CSharp.Byte(codec.Numerals.Pad)})";
        }

        bool isShort = codec is { MaxWidth: <= ShortDigits, WidthField: null };
        return FixedWidth switch
        {
            1 => $"{Known.Digits}.WriteOne({arguments})",
            2 => $"{Known.Digits}.WriteTwo({arguments})",
            _ when isShort => $"{Known.Digits}.WriteShort({arguments}, {codec.WrittenWidth})",
            _ when codec is { MinWidth: >= 4, MaxWidth: <= 6 } => $"{Known.Digits}.WriteFourToSix({arguments}, {Width(value, owner)})",
            _ => $"{Known.Digits}.Write({arguments}, {Width(value, owner)})",
        };
    }

    /// <summary>A pattern for what lies outside its bounds, leaving out a bound that no number in the given range can cross.</summary>
    private string? OutsideBounds(decimal lowest, decimal highest)
    {
        string? min = codec.Min > lowest ? Literal(codec.Min) : null;
        string? max = codec.Max < highest ? Literal(codec.Max) : null;
        return CSharp.Outside(min, max);
    }

    private string Literal(decimal whole) => IsScaled ? CSharp.Decimal(whole * codec.Step) : CSharp.Number(whole);

    private string Unscaled(string value)
    {
        string factor = CSharp.Decimal(NumberCodec.Power(10, codec.Scale));
        return IsScaled ? $"({value} * {factor})" : value;
    }

    private string ToLong(string value) => IsScaled ? $"(long){Unscaled(value)}" : value;

    /// <summary>The number whose digits are written: without its sign when that has a column of its own.</summary>
    private string Magnitude(string value) => codec.Numerals.Plus is null ? ToLong(value) : $"{Known.Digits}.Magnitude({ToLong(value)})";

    /// <summary>A minus is none of the digits that 'whole' asks for.</summary>
    private string LeastWidth(string value)
    {
        int withMinus = Math.Min(codec.Whole + 1, codec.MaxWidth);
        return HasMinusInside && codec.Whole > 0 ? $"{value} < 0 ? {withMinus} : {codec.WrittenWidth}" : $"{codec.WrittenWidth}";
    }

    private Sum Width(string value, CodecClass owner)
    {
        if (FixedWidth is { } width)
        {
            return Sum.Of(width);
        }

        if (codec.WidthField is { } field)
        {
            return Sum.Of(owner.ValueOf(field));
        }

        return codec.Format switch
        {
            NumberFormat.Digits => Sum.Of($"{Known.Digits}.Measure({Magnitude(value)}, {LeastWidth(value)})"),
            NumberFormat.Varint => Sum.Of($"{Known.Varints}.Measure({ToBits(value)})"),
            NumberFormat.Ber => Sum.Of($"{Known.Varints}.MeasureBer({ToBits(value)})"),
            _ => Sum.Of($"{Known.Nibbles}.MeasureHex({ToBits(value)}, {codec.WrittenWidth})"),
        };
    }

    /// <summary>A C# type that can hold a field's numbers.</summary>
    private sealed record Storage(string Keyword, decimal Lowest, decimal Highest);
}
