namespace Trame.Language.Model;

/// <summary>Bit fields over more bytes than a number holds. Shifts count from the lowest bit of them all, as one number.</summary>
internal sealed record LongBitsItem(int Size, bool IsLittleEndian, Seq<BitPart> Parts) : Item
{
    public override IEnumerable<Field> Fields => Parts.Select(part => part.Field).OfType<Field>();
}
