namespace Trame.Language.Model;

internal sealed record MessageCodec(TypeRef Type) : Codec
{
    public override int? FixedLength => Type.FixedLength;
}
