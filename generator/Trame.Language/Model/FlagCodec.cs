namespace Trame.Language.Model;

/// <summary>One bit.</summary>
internal sealed record FlagCodec : Codec
{
    public override int? FixedLength => 0;
}
