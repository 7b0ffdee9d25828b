using Trame.Language.Binding.Shapes;
using Trame.Language.Model;
using Trame.Language.Syntax;

namespace Trame.Language.Binding.Layouts;

/// <summary>Binds the number of a length or a count. What it measures is bound once all the items are known.</summary>
internal sealed class MeasureBinder(Module module, FieldBinder fields)
{
    public static MeasureItem ItemOf(MeasureSyntax syntax, NumberCodec codec) =>
        syntax is LengthSyntax ? new LengthItem(codec, Range: default, Adjust: 0, Sized: null) : new CountItem(codec, Target: 0);

    public PendingItem? Bind(MeasureSyntax syntax)
    {
        NumberCodec? codec = new CodecBinder(module).BindPlainNumber(syntax.Type, $"A {syntax.Keyword.Text}", mayVary: true);
        if (syntax.Name is { } name)
        {
            fields.Add(name, doc: "", codec ?? (Codec)new BrokenCodec());
        }
        if (codec is null)
        {
            return null;
        }
        return new PendingItem(
            syntax,
            ItemOf(syntax, codec) with
            {
                Name = syntax.Name?.Text,
            },
            FieldShapes.Of(codec, BlamedItem.Of(syntax))
        );
    }
}
