namespace Trame.Language.Model;

internal sealed record BitsItem(NumberCodec Carrier, Seq<BitPart> Parts) : Item
{
    public ulong FixedMask => Parts.Aggregate(0UL, (mask, part) => part.Fixed is null ? mask : mask | (part.Mask << part.Shift));

    public ulong FixedBits => Parts.Aggregate(0UL, (bits, part) => bits | ((part.Fixed ?? 0) << part.Shift));

    public override IEnumerable<Field> Fields => Parts.Select(part => part.Field).OfType<Field>();
}
