using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the measuring of items, for a <c>value</c> that is known to be valid.</summary>
internal sealed class LayoutSizes(CodecClass owner, HelperMethods helpers)
{
    private readonly TypeModel _type = owner.Model;

    /// <summary>Each word is counted with one separator.</summary>
    private int SeparatorSize => _type.Layout == Layout.Words ? 1 : 0;

    /// <summary>An expression for the size of the whole message.</summary>
    public string OfMessage()
    {
        if (_type.Layout != Layout.Words || _type.Items.Count == 0)
        {
            return Of(_type.Items).ToString();
        }

        // The first word has no separator before it, and there may be no word at all.
        Sum size = Sum.Of(-SeparatorSize) + Of(_type.Items);
        return $"{Known.Math}.Max(0, {size})";
    }

    public Sum Of(Seq<Item> items) => Sum.Of(items.Select(item => Of(item, items)));

    /// <summary>The number that a length item has.</summary>
    public Sum LengthOf(LengthItem length, Seq<Item> items)
    {
        IEnumerable<Item> covered = items.Where((_, index) => length.Range.Contains(index));
        return Sum.Of(length.Adjust) + Sum.Of(covered.Select(item => Of(item, items)));
    }

    /// <summary>The number that a count item has.</summary>
    public string CountOf(CountItem count, Seq<Item> items) => owner.ValueOf(count.FieldIn(items)) + ".Count";

    private Sum Of(Item item, Seq<Item> siblings) =>
        item switch
        {
            LiteralItem literal => Sum.Of(literal.Spellings[0].Length + SeparatorSize),
            ReservedItem reserved => Sum.Of(reserved.Size),
            BitsItem bits => Sum.Of(bits.Carrier.MaxWidth),
            LongBitsItem bits => Sum.Of(bits.Size),
            LengthItem length => Sum.Of(length.Codec.MaxWidth),
            ChecksumItem checksum => Sum.Of(checksum.Codec.MaxWidth),
            CountItem count => new NumberEmitter(count.Codec).Measure(CountOf(count, siblings), owner),
            EncodedItem encoded => OfEncoded(encoded),
            FieldItem { Field: { Presence: Presence.Required } field } => OfElement(field, owner.ValueOf(field)),
            FieldItem { Field: { Presence: Presence.Repeated, Separator: "", ElementLength: { } size } field } => Sum.Of(
                $"({owner.ValueOf(field)}.Count * {size + SeparatorSize})"
            ),
            _ => Sum.Of(item.Fields.Select(OfElements)),
        };

    /// <summary>The size of an encoded part depends on its bytes, so they are laid out to be measured.</summary>
    private Sum OfEncoded(EncodedItem encoded) => Sum.Of(new LayoutWriter(owner, this, helpers).MeasuringMethod(encoded) + "(value)");

    private Sum OfElement(Field field, string element)
    {
        Sum value = field.Codec.FixedLength is { } length ? Sum.Of(length) : ValueEmitter.For(field, owner.Names).Measure(element, owner);
        return Sum.Of(field.Prefix.Length + field.Suffix.Length + SeparatorSize) + value;
    }

    private Sum OfElements(Field field)
    {
        string method = helpers.For(field, "Measure" + owner.Property(field), (code, name) =>
            code.Method($"private static int {name}({owner.ValueParameter})", () => AddUpElements(code, field))
        );
        return Sum.Of($"{method}(value)");
    }

    private void AddUpElements(CodeWriter code, Field field)
    {
        Identifiers locals = Identifiers.ForMethod();
        string length = locals.New("length");
        string blank = field.Blank.Length > 0 ? $"{owner.ValueOf(field)} is null ? {field.Blank.Length} : 0" : "0";
        Sum separator = field.Separator.Length > 0 ? Sum.Of($"(i > 0 ? {field.Separator.Length} : 0)") : Sum.Of(0);

        code.Line($"int {length} = {blank};");
        Elements.ForEach(code, owner, locals, field, element =>
        {
            Sum size = separator + OfElement(field, element);
            code.Line($"{length} += {size};");
        });
        code.Line($"return {length};");
    }
}
