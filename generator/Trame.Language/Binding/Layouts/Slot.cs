using Trame.Language.Binding.Shapes;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>An item of a layout while the items around it are being bound.</summary>
internal sealed class Slot(ItemSyntax syntax, Item item, Shape shape)
{
    public ItemSyntax Syntax { get; } = syntax;

    public Item Item { get; set; } = item;

    public Shape Shape { get; set; } = shape;

    /// <summary>Whether a length or a count says where it ends.</summary>
    public bool IsDelimited { get; set; }

    public Origin Origin => OriginOf(Syntax);

    /// <summary>The names by which a range can refer to it.</summary>
    public IEnumerable<string> Names => Item.Fields.Select(member => member.Name).Concat(Item is ChoiceItem choice ? [choice.Name] : []);

    public static Origin OriginOf(ItemSyntax syntax) =>
        syntax switch
        {
            FieldSyntax field => FieldBinder.OriginOf(field),
            OneofSyntax => new(syntax.Span, "this oneof"),
            EncodedSyntax => new(syntax.Span, "this encoded part"),
            _ => new(syntax.Span, "this item"),
        };
}
