using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>Numbers in characters that may have an exponent.</summary>
internal sealed class RealEmitter(RealCodec codec) : ValueEmitter
{
    public override TypeName Type => new("double");

    public override FieldKind Kind => FieldKind.Real;

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string expectation = decoder.Class.Expectation(subject, Expected.Of(codec));
        string start = TextEmitter.ReadRun(decoder, subject, $"{codec.MinWidth}, {codec.MaxWidth}", RealCodec.Alphabet, expectation);
        string parse = $"{Format(decoder.Class)}.TryParse({decoder.Since(start)}, out double {target})";
        decoder.FailIf("!" + parse, decoder.Refused(expectation, start));
    }

    public override Sum Measure(string value, CodecClass owner) => Sum.Of($"{Format(owner)}.Measure({value})");

    public override string Write(string value, CodecClass owner) => $"{Format(owner)}.Write(destination, at, {value})";

    public override IEnumerable<ValueRule> Rules(string value, FaultSubject subject, CodecClass owner) =>
        [new ValueRule($"!{Format(owner)}.Fits({value}, {codec.MinWidth}, {codec.MaxWidth})", Expected.Of(codec))];

    public override void Describe(Initializer descriptor, ShortNames names)
    {
        descriptor.SetNumber("Min", codec.Min);
        descriptor.SetNumber("Max", codec.Max);
    }

    private static string Bound(decimal? bound, string none) => bound is { } number ? CSharp.Number(number) + "d" : none;

    private string Format(CodecClass owner)
    {
        string[] arguments =
        [
            $"places: {(codec.Places is { } places ? places : "null")}",
            $"writesPlus: {CSharp.Bool(codec.WritesPlus)}",
            Bound(codec.Min, "double.MinValue"),
            Bound(codec.Max, "double.MaxValue"),
        ];
        return owner.Static("Real", $"{Known.Codecs}.RealFormat", Fragment.Call("new", arguments));
    }
}
