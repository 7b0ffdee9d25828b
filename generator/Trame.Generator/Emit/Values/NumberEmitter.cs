using Trame.Generator.Emit.Codecs;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Values;

/// <summary>Whole numbers in any format, and decimals that are whole numbers on the wire.</summary>
internal sealed class NumberEmitter(NumberCodec codec) : ValueEmitter, IBitsValue
{
    public override string Type =>
        codec.Scale > 0 ? "decimal"
        : codec.NaturalMax <= int.MaxValue ? "int"
        : codec.NaturalMax <= long.MaxValue ? "long"
        : "ulong";

    public override string Kind => "Number";

    public override IEnumerable<string> Facts =>
        [
            $"Min = {CSharp.Decimal(codec.Min * codec.Step)}",
            $"Max = {CSharp.Decimal(codec.Max * codec.Step)}",
            $"Step = {CSharp.Decimal(codec.Step)}",
        ];

    private bool IsDigits => codec.Format == NumberFormat.Digits;

    private bool HasMinusInside => IsDigits && codec.Numerals is { IsSigned: true, Plus: null };

    private bool IsBounded => codec.Min > codec.NaturalMin || codec.Max < codec.NaturalMax;

    /// <summary>The local that holds a width which follows from the message's length.</summary>
    public static string WidthLocal => "width";

    public override void Read(Cursor cursor, Site site, string target)
    {
        string start = IsBounded ? cursor.Mark(site.Property + "At") : "";
        string raw = cursor.Locals.Local(site.Property + "Raw");
        string failed = "!" + TryRead(cursor, cursor.At, raw);
        string number = raw;
        if (codec.Numerals.Plus is { } plus)
        {
            string isNegative = cursor.Locals.Local(site.Property + "IsNegative");
            failed =
                $"!{Known.Digits}.TryReadSign({cursor.Source}, ref {cursor.At}, {CSharp.Byte(plus)}, out bool {isNegative}) || {failed}";
            number = $"({isNegative} ? -{raw} : {raw})";
        }

        cursor.FailIf(failed, cursor.Missed(cursor.Statics.Rule(site, codec.Expected)));
        FromBits(cursor, site, number, start, target);
    }

    /// <summary>A call that reads the wire's number into a new local: a long from digits, and a ulong otherwise.</summary>
    public string TryRead(Cursor cursor, string at, string raw)
    {
        string input = $"{cursor.Source}, ref {at}";
        (string min, string max) = codec.WidthField is null ? ($"{codec.MinWidth}", $"{codec.MaxWidth}") : (WidthLocal, WidthLocal);
        string littleEndian = $"littleEndian: {CSharp.Bool(codec.IsLittleEndian)}";
        return codec.Format switch
        {
            NumberFormat.Digits when codec.Numerals.ReadPad is { } pad =>
                $"{Known.Digits}.TryReadPadded({input}, {max}, {CSharp.Byte(pad)}, allowMinus: {CSharp.Bool(HasMinusInside)}, out long {raw})",
            NumberFormat.Digits when HasMinusInside =>
                $"{Known.Digits}.TryReadSigned({input}, {min}, {max}, {cursor.IsFinal}, out long {raw})",
            NumberFormat.Digits when min == max && max is "1" or "2" =>
                $"{Known.Digits}.TryRead{(max == "1" ? "One" : "Two")}({input}, out long {raw})",
            NumberFormat.Digits when min == max => $"{Known.Digits}.TryReadFixed({input}, {max}, out long {raw})",
            NumberFormat.Digits => $"{Known.Digits}.TryRead({input}, {min}, {max}, {cursor.IsFinal}, out long {raw})",
            NumberFormat.Hex => $"{Known.Nibbles}.TryReadHex({input}, {min}, {max}, {cursor.IsFinal}, out ulong {raw})",
            NumberFormat.Nibbles => $"{Known.Nibbles}.TryReadOffset({input}, {max}, {CSharp.Byte(codec.Zero)}, out ulong {raw})",
            NumberFormat.Bcd => $"{Known.Nibbles}.TryReadBcd({input}, {max}, {littleEndian}, out ulong {raw})",
            _ => $"{Known.Binary}.TryRead({input}, {max}, {littleEndian}, out ulong {raw})",
        };
    }

    public void FromBits(Cursor cursor, Site site, string bits, string start, string target)
    {
        string whole = codec.Numerals.IsSigned && !IsDigits ? $"{Known.Binary}.ExtendSign({bits}, {codec.BitCount})" : bits;
        cursor.Code.Line($"var {target} = {(codec.Scale > 0 ? $"{whole} * {CSharp.Decimal(codec.Step)}" : $"({Type}){whole}")};");
        if (IsBounded && Outside(codec.Min > codec.NaturalMin, codec.Max < codec.NaturalMax) is { } pattern)
        {
            string rule = cursor.Statics.Rule(site, codec.Bounds);
            bool isText = codec.Format is NumberFormat.Digits or NumberFormat.Hex or NumberFormat.Nibbles or NumberFormat.Bcd;
            cursor.FailIf(
                $"{target} is {pattern}",
                isText || Type is "decimal" or "ulong" ? cursor.Refused(rule, start) : $"{rule}.Counted({start}, {target})"
            );
        }
    }

    public string ToBits(string value) => codec.Numerals.IsSigned ? $"unchecked((ulong){ToLong(value)})" : $"(ulong){Unscaled(value)}";

    public override string Measure(string value, Statics statics) => CSharp.Sum([$"{codec.Numerals.SignWidth}", Width(value, statics)]);

    public override string Write(string value, Statics statics)
    {
        string littleEndian = $"littleEndian: {CSharp.Bool(codec.IsLittleEndian)}";
        string at = codec.Numerals.Plus is { } plus ? $"{Known.Digits}.WriteSign(destination, at, {value} < 0, {CSharp.Byte(plus)})" : "at";
        return codec.Format switch
        {
            NumberFormat.Digits when HasMinusInside || codec.Numerals.Pad != '0' =>
                $"{Known.Digits}.WritePadded(destination, {at}, {Magnitude(value)}, {Width(value, statics)}, {CSharp.Byte(codec.Numerals.Pad)})",
            NumberFormat.Digits when Width(value, statics) is "1" or "2" =>
                $"{Known.Digits}.Write{(codec.MaxWidth == 1 ? "One" : "Two")}(destination, {at}, {Magnitude(value)})",
            NumberFormat.Digits when codec is { MaxWidth: <= 4, WidthField: null } =>
                $"{Known.Digits}.WriteShort(destination, {at}, {Magnitude(value)}, {codec.MinWidth})",
            NumberFormat.Digits => $"{Known.Digits}.Write(destination, {at}, {Magnitude(value)}, {Width(value, statics)})",
            NumberFormat.Hex =>
                $"{Known.Nibbles}.WriteHex(destination, at, {ToBits(value)}, {Width(value, statics)}, lowerCase: {CSharp.Bool(codec.IsLowerCase)})",
            NumberFormat.Nibbles =>
                $"{Known.Nibbles}.WriteOffset(destination, at, {ToBits(value)}, {codec.MaxWidth}, {CSharp.Byte(codec.Zero)})",
            NumberFormat.Bcd => $"{Known.Nibbles}.WriteBcd(destination, at, {ToBits(value)}, {codec.MaxWidth}, {littleEndian})",
            _ => $"{Known.Binary}.Write(destination, at, {ToBits(value)}, {codec.MaxWidth}, {littleEndian})",
        };
    }

    public override IEnumerable<Rule> Rules(string value, Site site, Statics statics)
    {
        (decimal lowest, decimal highest) = Type switch
        {
            "int" => (int.MinValue, int.MaxValue),
            "long" => (long.MinValue, long.MaxValue),
            "ulong" => (0, ulong.MaxValue),
            _ => (decimal.MinValue, decimal.MaxValue),
        };
        if (Outside(codec.Min > lowest, codec.Max < highest) is { } pattern)
        {
            yield return new($"{value} is {pattern}", codec.Bounds);
        }

        if (codec.Scale > 0)
        {
            yield return new(
                $"!{Known.Decimals}.HasPlaces({value}, {codec.Scale})",
                $"at most {Printable.Amount(codec.Scale, codec.Scale, "decimal")}"
            );
        }

        if (codec.WidthField is { } width)
        {
            yield return new(
                $"!{Known.Digits}.Fits({Magnitude(value)}, value.{statics.Self.Property(width)})",
                $"no more digits than '{statics.Type.Width?.Field.Name}' allows"
            );
        }
    }

    public override string Untyped(string value) => Type == "decimal" ? value : $"(decimal){value}";

    public override string Typed(string untyped) => Type == "decimal" ? $"(decimal){untyped}" : $"({Type})(decimal){untyped}";

    private string? Outside(bool hasMin, bool hasMax) =>
        CSharp.Outside(hasMin ? Literal(codec.Min) : null, hasMax ? Literal(codec.Max) : null);

    private string Literal(decimal whole) => codec.Scale > 0 ? CSharp.Decimal(whole * codec.Step) : CSharp.Number(whole);

    private string Unscaled(string value) => codec.Scale > 0 ? $"({value} * {CSharp.Decimal(NumberCodec.Power(10, codec.Scale))})" : value;

    private string ToLong(string value) => codec.Scale > 0 ? $"(long){Unscaled(value)}" : value;

    /// <summary>The number whose digits are written: without its sign when that has a column of its own.</summary>
    private string Magnitude(string value) => codec.Numerals.Plus is null ? ToLong(value) : $"{Known.Math}.Abs({ToLong(value)})";

    private string Width(string value, Statics statics) =>
        codec.WidthField is { } width ? $"value.{statics.Self.Property(width)}"
        : codec.MinWidth == codec.MaxWidth ? $"{codec.MaxWidth}"
        : IsDigits ? $"{Known.Digits}.Measure({Magnitude(value)}, {codec.MinWidth})"
        : $"{Known.Nibbles}.MeasureHex({ToBits(value)}, {codec.MinWidth})";
}
