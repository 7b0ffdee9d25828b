namespace Trame.Language.Model;

/// <summary>The number of elements of the repeated field at <paramref name="Target"/>.</summary>
internal sealed record CountItem(NumberCodec Codec, int Target) : MeasureItem(Codec)
{
    /// <summary>The field that it counts, given the list in which both stand.</summary>
    public Field FieldIn(Seq<Item> items) => items[Target].Fields.First();
}
