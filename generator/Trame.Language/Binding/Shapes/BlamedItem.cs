using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>The item of a spec that is blamed when a decision of the decoder is ambiguous.</summary>
/// <param name="Span">Where it stands.</param>
/// <param name="Name">What a diagnostic calls it.</param>
internal sealed record BlamedItem(SourceSpan Span, string Name)
{
    /// <summary>The field, if the item is one.</summary>
    public FieldSyntax? Field { get; init; }

    public static BlamedItem Named(Token name) => new(name.Span, $"'{name.Text}'");

    public static BlamedItem Of(ItemSyntax syntax) =>
        syntax switch
        {
            FieldSyntax field => Named(field.Name) with { Field = field },
            OneofSyntax => new BlamedItem(syntax.Span, "this oneof"),
            EncodedSyntax => new BlamedItem(syntax.Span, "this encoded part"),
            _ => new BlamedItem(syntax.Span, "this item"),
        };
}
