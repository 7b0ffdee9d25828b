namespace Trame.Language.Model;

/// <summary>Bit fields in one number.</summary>
internal sealed record BitsItem(NumberCodec Carrier, Seq<BitPart> Parts) : Item
{
    /// <summary>The bits whose value the spec fixes.</summary>
    public ulong FixedMask => Combine(part => part.Fixed is null ? 0 : part.Mask);

    /// <summary>The value of those bits.</summary>
    public ulong FixedBits => Combine(part => part.Fixed ?? 0);

    public override IEnumerable<Field> Fields => Parts.Select(part => part.Field).OfType<Field>();

    private ulong Combine(Func<BitPart, ulong> bitsOf) => Parts.Aggregate(0UL, (all, part) => all | (bitsOf(part) << part.Shift));
}
