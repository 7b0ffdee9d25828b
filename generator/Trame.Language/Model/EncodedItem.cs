namespace Trame.Language.Model;

/// <summary>Items written as hex pairs or, when there are escapes, with byte stuffing.</summary>
/// <param name="Escapes">Triples: a reserved byte, and the two that stand for it.</param>
/// <param name="Items">What is encoded.</param>
/// <param name="MaxPlain">The most bytes that the items take before encoding.</param>
internal sealed record EncodedItem(string Escapes, Seq<Item> Items, int MaxPlain) : Item
{
    public override IEnumerable<Field> Fields => Items.SelectMany(item => item.Fields);
}
