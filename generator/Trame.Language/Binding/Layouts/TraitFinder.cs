using Trame.Language.Binding.Shapes;
using Trame.Language.Model;

namespace Trame.Language.Binding.Layouts;

/// <summary>Works out the <see cref="Traits"/> of a type from its items, and from those of the types in it.</summary>
internal sealed class TraitFinder(Symbols symbols, Seq<Item> items)
{
    public Traits OfMessage()
    {
        List<Item> all = [.. Flattened(items, intoHex: true)];
        List<Traits> nested = [.. all.SelectMany(NestedIn)];
        IEnumerable<string> escapes = all.OfType<EncodedItem>().Select(encoded => encoded.Escapes).Where(triples => triples.Length > 0);
        return new()
        {
            HasChecksum = all.Any(item => item is ChecksumItem) || nested.Any(type => type.HasChecksum),
            NeedsEightBits = Flattened(items, intoHex: false).Any(NeedsEightBits),
            HoldsSecret = all.SelectMany(item => item.Fields).Any(field => field.IsSecret) || nested.Any(type => type.HoldsSecret),
            Escapes = escapes.Concat(nested.SelectMany(type => type.Escapes)).Distinct().ToSeq(),
        };
    }

    public Traits OfFrame(Shape shape)
    {
        Traits traits = OfMessage();
        string trailer = items.OfType<LiteralItem>().FirstOrDefault(literal => literal.IsTrailer)?.Spellings[0] ?? "";
        Seq<string> terminators = FrameEdges.Terminators(shape);
        return traits with
        {
            StartsWithFixedBytes = FrameEdges.StartsWithFixedBytes(shape),
            HasStartMarker = FrameEdges.HasStartMarker(shape, traits.HasChecksum),
            Terminators = terminators.Count == 0 && trailer.Length > 0 ? Seq.Of(FrameEdges.EndingOf(trailer)) : terminators,
            HoldsTerminator = FrameEdges.HoldsTerminator(shape),
            Trailer = trailer,
        };
    }

    private static IEnumerable<Item> Flattened(Seq<Item> items, bool intoHex)
    {
        foreach (Item item in items)
        {
            // Hex pairs are printable whatever they stand for, while stuffing leaves most bytes as they are.
            Seq<Item> inside = item is EncodedItem encoded && (intoHex || encoded.Escapes.Length > 0) ? encoded.Items : default;
            yield return item;
            foreach (Item inner in inside)
            {
                yield return inner;
            }
        }
    }

    // A single byte is left out: 7-bit protocols write their one-character addresses and checksums as u8.
    private static bool IsWideBinary(Codec? codec) => codec is NumberCodec { Format: NumberFormat.Binary, MaxWidth: > 1 } or FloatCodec;

    private bool NeedsEightBits(Item item) =>
        item switch
        {
            EncodedItem => false,
            ChecksumItem checksum => IsWideBinary(checksum.Codec),
            LengthItem length => IsWideBinary(length.Codec),
            CountItem count => IsWideBinary(count.Codec),
            _ => item.Fields.Any(field => IsWideBinary(field.Codec)) || NestedIn(item).Any(type => type.NeedsEightBits),
        };

    private IEnumerable<Traits> NestedIn(Item item) =>
        item.Fields.Select(field => field.Codec).OfType<MessageCodec>().Select(codec => symbols[codec.Type].Model.Traits);
}
