using Trame.Language.Binding.Shapes;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>An item of a layout, which the lengths, counts and checksums around it may still change.</summary>
internal sealed class PendingItem(ItemSyntax syntax, Item item, Shape shape)
{
    public ItemSyntax Syntax { get; } = syntax;

    public Item Item { get; set; } = item;

    public Shape Shape { get; set; } = shape;

    /// <summary>Whether a length or a count says where it ends.</summary>
    public bool IsDelimited { get; set; }

    public BlamedItem Blamed => BlamedItem.Of(Syntax);

    public bool IsTrailer => Item is LiteralItem { IsTrailer: true };

    /// <summary>The field, when the item is one field and no more.</summary>
    public Field? Field => (Item as FieldItem)?.Field;

    /// <summary>The names by which a range can refer to it.</summary>
    public IEnumerable<string> Names
    {
        get
        {
            IEnumerable<string> fields = Item.Fields.Select(member => member.Name);
            return Syntax switch
            {
                OneofSyntax oneof => fields.Append(oneof.Name?.Text ?? oneof.Keyword.Text),
                MeasureSyntax { Name: { } name } => fields.Append(name.Text),
                _ => fields,
            };
        }
    }
}
