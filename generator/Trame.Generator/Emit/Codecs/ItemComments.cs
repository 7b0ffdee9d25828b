using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Says what an item is, for the comment above its decoding and for the docs of a field that has none.</summary>
internal static class ItemComments
{
    private const int MostFieldsNamed = 8;

    public static string Of(Item item) =>
        item switch
        {
            LiteralItem literal => Printable.OneOf(literal.Spellings.Select(Printable.Bytes)),
            FieldItem single => Of(single.Field),
            ChoiceItem => Listing("one of", item),
            EncodedItem => Listing("encoded", item),
            BitsItem or LongBitsItem => Listing("bits", item),
            ChecksumItem => "checksum",
            LengthItem => "length",
            CountItem => "count",
            _ => "reserved",
        };

    public static string Of(Field field)
    {
        string presence = field.Presence switch
        {
            Presence.Optional => "optional, ",
            Presence.Repeated => "repeated, ",
            Presence.Choice => "choice, ",
            _ => "",
        };
        return $"{field.Name}: {presence}{field.Codec.Describe()}";
    }

    private static string Listing(string kind, Item item)
    {
        IEnumerable<string> names = item.Fields.Take(MostFieldsNamed).Select(field => field.Name);
        return kind + ": " + string.Join(", ", names);
    }
}
