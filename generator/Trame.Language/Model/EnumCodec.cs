namespace Trame.Language.Model;

internal sealed record EnumCodec(EnumRef Enum) : Codec
{
    public override int? FixedLength => Enum.FixedLength;
}
