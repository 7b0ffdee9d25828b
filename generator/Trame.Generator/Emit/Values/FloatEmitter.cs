using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Values;

/// <summary>IEEE 754 numbers.</summary>
internal sealed class FloatEmitter(FloatCodec codec) : ValueEmitter
{
    private const string Converter = "global::System.BitConverter";

    private readonly NumberEmitter _bits = new(codec.Bits);

    public override TypeName Type => new(IsSingle ? "float" : "double");

    public override FieldKind Kind => FieldKind.Real;

    private bool IsSingle => codec.Bits.MaxWidth == sizeof(float);

    public override void Read(DecoderWriter decoder, FaultSubject subject, string target)
    {
        string bits = decoder.Locals.Local(subject.Identifier + "Bits");
        decoder.FailIf("!" + _bits.TryRead(decoder, decoder.At, bits), decoder.Missed(subject, Expected.Of(codec)));

        string conversion = IsSingle ? $"UInt32BitsToSingle((uint){bits})" : $"UInt64BitsToDouble({bits})";
        decoder.Code.Line($"var {target} = {Converter}.{conversion};");
    }

    public override Sum Measure(string value, CodecClass owner) => Sum.Of(codec.Bits.MaxWidth);

    public override string Write(string value, CodecClass owner)
    {
        string conversion = IsSingle ? "SingleToUInt32Bits" : "DoubleToUInt64Bits";
        return _bits.Write($"{Converter}.{conversion}({value})", owner);
    }

    // By way of decimal text, so that 0.1f is shown as 0.1.
    public override Fragment ToUntyped(string value, ShortNames names) => IsSingle ? $"Trame::Codecs.Decimals.Widen({value})" : value;

    public override Fragment ToTyped(string untyped, ShortNames names) => $"({Type})(double){untyped}";
}
