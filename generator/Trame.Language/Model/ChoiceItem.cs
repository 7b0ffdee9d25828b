namespace Trame.Language.Model;

internal sealed record ChoiceItem(string Name, Seq<Field> Choices) : Item
{
    public override IEnumerable<Field> Fields => Choices;
}
