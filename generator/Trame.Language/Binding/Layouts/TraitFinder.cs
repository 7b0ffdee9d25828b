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
        bool needsEightBits = Flattened(items, intoHex: false).Any(NeedsEightBits);
        var look = new BinaryLook(symbols, all, [.. Flattened(items, intoHex: false)]);
        return new()
        {
            HasText = look.HasText,
            IsBinary = needsEightBits || look.IsBinary,
            HasChecksum =
                all.Any(item => item is ChecksumItem { When: null } or EncodedItem { PieceChecksum: not null })
                || nested.Any(type => type.HasChecksum),
            NeedsEightBits = needsEightBits,
            HoldsSecret = all.SelectMany(item => item.Fields).Any(field => field.IsSecret) || nested.Any(type => type.HoldsSecret),
            Escapes = escapes.Concat(nested.SelectMany(type => type.Escapes)).Distinct().ToSeq(),
            Rewritings = RewritingsIn(all).Concat(nested.SelectMany(type => type.Rewritings)).Distinct().ToSeq(),
            CodePages = CodePagesIn(all).Concat(nested.SelectMany(type => type.CodePages)).Distinct().ToSeq(),
        };
    }

    public Traits OfFrame(Shape shape, bool endsInSilence)
    {
        Traits traits = OfMessage();
        if (endsInSilence)
        {
            // Neither end shows among other bytes.
            return traits;
        }
        string trailer = items.OfType<LiteralItem>().FirstOrDefault(literal => literal.IsTrailer)?.Spellings[0] ?? "";
        Seq<string> terminators = FrameEdges.Terminators(shape);
        return traits with
        {
            StartsWithFixedBytes = FrameEdges.StartsWithFixedBytes(shape),
            HasStartMarker = FrameEdges.HasStartMarker(shape, traits.HasChecksum),
            Terminators = terminators.Count == 0 && trailer.Length > 0 ? Seq.Of(FrameEdges.EndingOf(trailer)) : terminators,
            HoldsTerminator = FrameEdges.HoldsTerminator(shape),
            Trailer = trailer,
            SharedFlag = items.OfType<LiteralItem>().FirstOrDefault(literal => literal.IsShared)?.Spellings[0] ?? "",
        };
    }

    private static IEnumerable<Rewriting> RewritingsIn(List<Item> all) =>
        all.OfType<EncodedItem>()
            .Where(encoded => encoded.Transform is Transform.Add or Transform.Xor or Transform.Cobs)
            .Select(encoded => new Rewriting(encoded.Transform, encoded.Operand));

    private static IEnumerable<int> CodePagesIn(List<Item> all) =>
        all.SelectMany(item => item.Fields).Select(field => (field.Codec as TextCodec)?.Encoding?.CodePage).OfType<int>();

    private static IEnumerable<Item> Flattened(Seq<Item> items, bool intoHex)
    {
        foreach (Item item in items)
        {
            // Hex pairs are printable whatever they stand for, unlike the other encodings.
            Seq<Item> inside = item is EncodedItem encoded && (intoHex || encoded.Transform != Transform.Hex) ? encoded.Items : default;
            yield return item;
            foreach (Item inner in inside)
            {
                yield return inner;
            }
        }
    }

    // A single byte is left out: 7-bit protocols write their one-character addresses and checksums as u8.
    private static bool IsWideBinary(Codec? codec) =>
        codec is NumberCodec { Format: NumberFormat.Binary or NumberFormat.Varint or NumberFormat.Ber, MaxWidth: > 1 } or FloatCodec;

    private bool NeedsEightBits(Item item) =>
        item switch
        {
            EncodedItem encoded => encoded.Transform == Transform.Cobs || IsWideBinary(encoded.PieceChecksum?.Codec),
            ChecksumItem checksum => IsWideBinary(checksum.Codec),
            MeasureItem measure => IsWideBinary(measure.Codec),
            _ => item.Fields.Any(field => IsWideBinary(field.Codec)) || NestedIn(item).Any(type => type.NeedsEightBits),
        };

    private IEnumerable<Traits> NestedIn(Item item) =>
        item.Fields.Select(field => field.Codec).OfType<MessageCodec>().Select(codec => symbols[codec.Type].Model.Traits);
}
