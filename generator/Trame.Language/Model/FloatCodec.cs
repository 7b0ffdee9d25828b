namespace Trame.Language.Model;

/// <summary>An IEEE 754 number, in the bits of a binary integer.</summary>
internal sealed record FloatCodec(NumberCodec Bits) : Codec
{
    public override int? FixedLength => Bits.FixedLength;
}
