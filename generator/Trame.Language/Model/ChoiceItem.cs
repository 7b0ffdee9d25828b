namespace Trame.Language.Model;

/// <summary>A <c>oneof</c>: fields of which exactly one is there.</summary>
internal sealed record ChoiceItem(string Name, Seq<Field> Choices) : Item
{
    public override IEnumerable<Field> Fields => Choices;
}
