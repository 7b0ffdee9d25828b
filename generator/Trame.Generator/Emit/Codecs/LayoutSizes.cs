using Trame.Generator.Emit.Values;
using Trame.Language.Model;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes the measuring of items, for a <c>value</c> that is known to be valid.</summary>
internal sealed class LayoutSizes(CodecClass owner, HelperMethods helpers)
{
    private readonly TypeModel _type = owner.Model;

    /// <summary>Whether checksums that have a condition are left out.</summary>
    private bool IsBare { get; init; }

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

    private Sum LengthOf(LengthItem length, Seq<Item> items)
    {
        IEnumerable<Item> covered = items.Where((_, index) => length.Range.Contains(index));
        return Sum.Of(length.Adjust) + Sum.Of(covered.Select(item => Of(item, items)));
    }

    private string CountOf(CountItem count, Seq<Item> items) => owner.ValueOf(count.FieldIn(items)) + ".Count";

    /// <summary>The bytes that the value of an element takes.</summary>
    public string SizeOf(Field field, string element) =>
        field.Codec is TextCodec { Pad: not null } padded
            ? $"{padded.Max}"
            : $"({ValueEmitter.For(field, owner.Names).Measure(element, owner)})";

    /// <summary>Writes a method for each number that is filled in and has a name.</summary>
    public void WriteFillings(CodeWriter code)
    {
        foreach ((Field number, Field measured, long factor, long offset) in _type.Fillings)
        {
            string value = owner.ValueOf(measured);
            string size = measured.Presence == Presence.Repeated ? value + ".Count" : SizeOf(measured, value);
            WriteFilling(code, number.Name, $"((long){size} - {CSharp.Number(offset)}) / {CSharp.Number(factor)}");
        }
        foreach (Seq<Item> items in _type.ItemLists)
        {
            foreach (MeasureItem measure in items.OfType<MeasureItem>())
            {
                if (measure.Name is { } name)
                {
                    WriteFilling(code, name, NumberOf(measure, items));
                }
            }
        }
    }

    /// <summary>The number that a length or a count has.</summary>
    public string NumberOf(MeasureItem measure, Seq<Item> items) =>
        measure is LengthItem length ? $"({LengthOf(length, items)})" : CountOf((CountItem)measure, items);

    /// <summary>The condition of a checksum. A length in it may cover that checksum, so it is taken without any such.</summary>
    public string IsWritten(BoundExpression condition) => new FormulaEmitter(owner.Names, BareValueOf).Write(condition);

    private Sum Of(Item item, Seq<Item> siblings) =>
        item switch
        {
            LiteralItem literal => Sum.Of(literal.Spellings[0].Length + SeparatorSize),
            ReservedItem reserved => Sum.Of(reserved.Size),
            BitsItem bits => Sum.Of(bits.Carrier.MaxWidth),
            LongBitsItem bits => Sum.Of(bits.Size),
            MeasureItem { BitsSize: not null } => Sum.Of(0),
            LengthItem { Codec.FixedLength: { } size } => Sum.Of(size),
            LengthItem length => Sum.Of($"unchecked({new NumberEmitter(length.Codec).Measure($"({LengthOf(length, siblings)})", owner)})"),
            ChecksumItem checksum => OfChecksum(checksum),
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

    /// <summary>For one whose size depends on its value, the most that it can take.</summary>
    private Sum OfChecksum(ChecksumItem checksum)
    {
        int size = checksum.Prefix.Length + checksum.Codec.MaxWidth;
        if (checksum.When is not { } when)
        {
            return Sum.Of(size);
        }

        return IsBare ? Sum.Of(0) : Sum.Of($"({IsWritten(when)} ? {size} : 0)");
    }

    private string BareValueOf(string name)
    {
        var bare = new LayoutSizes(owner, helpers) { IsBare = true };
        IEnumerable<string> lengths = _type.ItemLists.SelectMany(items =>
            items.OfType<LengthItem>().Where(length => length.Name == name).Select(length => bare.NumberOf(length, items))
        );
        return lengths.FirstOrDefault() ?? owner.ValueOf(name);
    }

    private void WriteFilling(CodeWriter code, string name, string number)
    {
        code.Gap();
        code.Line($"internal static long {owner.FillingMethod(name)}({owner.ValueParameter}) => {number};");
    }

    private Sum OfElement(Field field, string element)
    {
        Sum value = field.Codec.FixedLength is { } length ? Sum.Of(length) : ValueEmitter.For(field, owner.Names).Measure(element, owner);
        Sum zeros = field.Zeros is null ? Sum.Of(0) : Sum.Of(owner.ValueOf(field.Zeros));
        return Sum.Of(field.Prefix.Length + field.Suffix.Length + SeparatorSize) + value + zeros;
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
