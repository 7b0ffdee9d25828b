namespace Trame.Language.Model;

internal sealed record FieldItem(Field Field) : Item
{
    public override IEnumerable<Field> Fields => [Field];
}
