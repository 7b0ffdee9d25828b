using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the decoding and the encoding of the bit fields of one number.</summary>
internal sealed class BitsEmitter(BitsItem bits, CodecClass owner)
{
    private readonly NumberEmitter _carrier = new(bits.Carrier);

    public static FaultSubject SubjectOf(Item bits) => new("bits", "Bits", bits.Clause);

    /// <summary>Declares the local of a field, from an expression for its bits.</summary>
    public static void ReadField(DecoderWriter decoder, FieldReader fields, Field field, string raw, string start)
    {
        CodecClass owner = decoder.Class;
        EmitterOf(field, owner).FromBits(decoder, owner.SubjectOf(field), raw, start, fields.Declare(decoder, field));
    }

    /// <summary>An expression for the bits of a field, in the low end of a ulong.</summary>
    public static string BitsOf(Field field, ulong mask, CodecClass owner)
    {
        string bits = EmitterOf(field, owner).ToBits(owner.ValueOf(field));
        return $"({bits} & {CSharp.ULong(mask)})";
    }

    public void Read(DecoderWriter decoder, FieldReader fields)
    {
        FaultSubject subject = SubjectOf(bits);
        string start = decoder.Mark("BitsAt");
        string raw = decoder.Locals.Local("Bits");
        decoder.FailIf("!" + _carrier.TryRead(decoder, decoder.At, raw), decoder.Missed(subject, Expected.Of(bits.Carrier)));
        if (bits.FixedMask != 0)
        {
            string expectation = owner.Expectation(subject, Expected.FixedBits(bits.FixedBits, bits.FixedMask));
            string differs = $"({raw} & {CSharp.ULong(bits.FixedMask)}) != {CSharp.ULong(bits.FixedBits)}";
            decoder.FailIf(differs, decoder.Refused(expectation, start));
        }

        foreach (BitPart part in bits.Parts)
        {
            if (part.Field is { } field)
            {
                ReadField(decoder, fields, field, $"(({raw} >> {part.Shift}) & {CSharp.ULong(part.Mask)})", start);
            }
        }
    }

    public void Write(CodeWriter code)
    {
        List<string> terms = [CSharp.ULong(bits.FixedBits)];
        foreach (BitPart part in bits.Parts)
        {
            if (part.Field is { } field)
            {
                terms.Add($"({BitsOf(field, part.Mask, owner)} << {part.Shift})");
            }
        }

        string number = "(" + string.Join(" | ", terms) + ")";
        code.Line($"at = {_carrier.Write(number, owner)};");
    }

    // The binder lets no other kind of value stand among bits.
    private static IBitsValue EmitterOf(Field field, CodecClass owner) => (IBitsValue)ValueEmitter.For(field, owner.Names);
}
