namespace Trame.Language.Model;

/// <summary>Stands for a field's type that has a mistake, so that the field is still known. Only a partial model has one.</summary>
internal sealed record BrokenCodec : Codec
{
    public override int? FixedLength => null;
}
