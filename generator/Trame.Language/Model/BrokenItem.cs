namespace Trame.Language.Model;

/// <summary>Holds the place and the fields of an item that has a mistake. Only a partial model has one.</summary>
internal sealed record BrokenItem(Seq<Field> Declared) : Item
{
    public override IEnumerable<Field> Fields => Declared;
}
