using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Numbers written with a decimal point.</summary>
internal sealed class DecimalEmitter(DecimalCodec codec) : ValueEmitter
{
    // What the runtime's DecimalFormat takes for a part that the spec leaves open.
    private const int AnyPlaces = -1;
    private const char NoPlus = '\0';

    public override TypeName Type => new("decimal");

    public override FieldKind Kind => FieldKind.Number;

    /// <summary>The lower bound to check. A number without a sign is never below zero, whatever its <c>min</c>.</summary>
    private decimal? Lowest => codec.Numerals.IsSigned || codec.Min > 0 ? codec.Min : 0;

    /// <summary>The upper bound to check. The compiler refuses a pattern that every value matches.</summary>
    private decimal? Highest => codec.Numerals.IsSigned || codec.Max >= 0 ? codec.Max : null;

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string expectation = decoder.Class.Expectation(subject, Expected.Of(codec));
        string start = TextEmitter.ReadRun(decoder, subject, $"{codec.MinWidth}, {codec.MaxWidth}", codec.Alphabet, expectation);
        string parse = $"{Format(decoder.Class)}.TryParse({decoder.Since(start)}, out decimal {target})";
        decoder.FailIf($"!{parse}{OrOutOfBounds(target)}", decoder.Refused(expectation, start));
    }

    public override Sum Measure(string value, CodecClass owner) => Sum.Of($"{Format(owner)}.Measure({value})");

    public override string Write(string value, CodecClass owner) => $"{Format(owner)}.Write(destination, at, {value})";

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner)
    {
        string tooWide = $"{Measure(value, owner)} > {codec.MaxWidth}";
        string orTooPrecise = codec.Places is { } places ? $" || !{Known.Decimals}.HasPlaces({value}, {places})" : "";
        Fragment expected = codec.Numerals.IsSigned ? Expected.Of(codec) : Expected.NotNegative(Expected.Of(codec));
        return [new ValueRule(tooWide + OrOutOfBounds(value) + orTooPrecise, expected)];
    }

    public override void Describe(Initializer descriptor, ShortNames names)
    {
        descriptor.SetNumber("Min", codec.Min);
        descriptor.SetNumber("Max", codec.Max);
    }

    private static string? Literal(decimal? bound) => bound is null ? null : CSharp.Decimal(bound.Value);

    private string OrOutOfBounds(string value)
    {
        string? pattern = CSharp.Outside(Literal(Lowest), Literal(Highest));
        return pattern is null ? "" : $" || {value} is {pattern}";
    }

    private string Format(CodecClass owner)
    {
        Numerals numerals = codec.Numerals;
        string[] arguments =
        [
            CSharp.Number(codec.MinWidth),
            CSharp.Number(codec.Places ?? AnyPlaces),
            CSharp.Number(codec.Whole),
            CSharp.Byte(codec.Point),
            CSharp.Byte(numerals.Pad),
            CSharp.Byte(numerals.ReadPad ?? '0'),
            CSharp.Byte(numerals.Plus ?? NoPlus),
        ];
        return owner.Static("Decimal", $"{Known.Codecs}.DecimalFormat", Fragment.Call("new", arguments));
    }
}
