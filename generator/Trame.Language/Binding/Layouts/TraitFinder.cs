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
        bool hasText = all.Any(IsText) || nested.Any(type => type.HasText);
        List<Item> unencoded = [.. Flattened(items, intoHex: false).Where(item => item is not EncodedItem { Transform: Transform.Hex })];
        return new()
        {
            HasText = hasText,
            // Beside text, a lone byte is most often a character, as an address or a checksum of seven bits is.
            IsBinary = needsEightBits || unencoded.Any(item => IsNeverText(item) || (!hasText && HoldsBinary(item))),
            HasChecksum =
                all.Any(item => item is ChecksumItem { IsOptional: false } or EncodedItem { PieceChecksum: not null })
                || nested.Any(type => type.HasChecksum),
            NeedsEightBits = needsEightBits,
            HoldsSecret = all.SelectMany(item => item.Fields).Any(field => field.IsSecret) || nested.Any(type => type.HoldsSecret),
            Escapes = escapes.Concat(nested.SelectMany(type => type.Escapes)).Distinct().ToSeq(),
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

    private static bool IsBinary(Codec? codec) =>
        codec switch
        {
            NumberCodec number => number.Format
                is not (NumberFormat.Digits or NumberFormat.Hex or NumberFormat.Nibbles or NumberFormat.Bits),
            EnumCodec member => IsBinary(member.Enum.Number),
            _ => codec is TextCodec { IsBytes: true, Alphabet: var alphabet } && !(alphabet - ByteSet.Ascii).IsEmpty,
        };

    private static bool IsText(Item item) =>
        item is EncodedItem { Transform: Transform.Hex }
        || (item is LiteralItem literal && IsWord(literal.Spellings[0]))
        || item.Fields.Any(field =>
            IsWord(field.Prefix) || field.Codec is TextCodec { IsBytes: false } or DecimalCodec or RealCodec or DateCodec
        )
        || item.Fields.Any(field => field.Codec is NumberCodec { Format: NumberFormat.Digits or NumberFormat.Hex or NumberFormat.Nibbles });

    private static bool IsWord(string bytes) =>
        bytes.Length > 1 && bytes.All(code => ByteSet.PrintableAscii.Contains(code) || code is '\r' or '\n');

    private bool IsNeverText(Item item) =>
        item switch
        {
            LiteralItem literal => literal.Spellings[0].Any(code => !ByteSet.Ascii.Contains(code)),
            EncodedItem encoded => encoded.Transform != Transform.Escaped,
            _ => item.Fields.Any(field => field.Codec is NumberCodec { Format: NumberFormat.Bcd })
                || NestedIn(item).Any(type => type is { IsBinary: true, HasText: true }),
        };

    private bool HoldsBinary(Item item) =>
        item switch
        {
            EncodedItem => false,
            BitsItem bits => IsBinary(bits.Carrier),
            MeasureItem measure => IsBinary(measure.Codec),
            _ => item is LongBitsItem || item.Fields.Any(field => IsBinary(field.Codec)) || NestedIn(item).Any(type => type.IsBinary),
        };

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
