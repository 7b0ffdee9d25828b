namespace Trame.Language.Model;

/// <summary>Items whose bytes are changed on their way to the wire.</summary>
/// <param name="Transform">How.</param>
/// <param name="Items">What is encoded.</param>
/// <param name="MaxPlain">The most bytes that the items take before encoding.</param>
internal sealed record EncodedItem(Transform Transform, Seq<Item> Items, int MaxPlain) : Item
{
    /// <summary>For byte stuffing, triples: a reserved byte, and the two that stand for it.</summary>
    public string Escapes { get; init; } = "";

    /// <summary>The byte that is added or combined with each, or the size of a piece.</summary>
    public int Operand { get; init; }

    /// <summary>What follows each piece.</summary>
    public ChecksumItem? PieceChecksum { get; init; }

    public override IEnumerable<Field> Fields => Items.SelectMany(item => item.Fields);
}
