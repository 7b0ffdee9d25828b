namespace Trame.Language.Model;

/// <summary>Bit fields over more bytes than a number holds. Their shifts count from the lowest bit of all the bytes, read as one number.</summary>
internal sealed record LongBitsItem(int Size, bool IsLittleEndian, Seq<BitPart> Parts) : Item
{
    public override IEnumerable<Field> Fields => Parts.Select(part => part.Field).OfType<Field>();
}
