using Trame.Language.Model;

namespace Trame.Language.Binding.Layouts;

/// <summary>Tells whether people would read a type's bytes as text, or in hex.</summary>
/// <param name="symbols">The types in it.</param>
/// <param name="all">Its items, with those of its encoded parts.</param>
/// <param name="bare">The same, but for those that are written as hex pairs.</param>
internal sealed class BinaryLook(Symbols symbols, List<Item> all, List<Item> bare)
{
    public bool HasText => all.Any(IsText);

    /// <summary>Beside text, a lone byte is most often a character, as an address or a checksum of seven bits is.</summary>
    public bool IsBinary => StartsAboveAscii || bare.Any(IsNeverText) || (!HasText && bare.Any(HoldsBinary));

    private bool StartsAboveAscii => bare is [LiteralItem { Spellings: [[var first, ..], ..] }, ..] && !ByteSet.Ascii.Contains(first);

    private static bool IsCharacters(Codec codec) =>
        codec
            is TextCodec { IsBytes: false }
                or DecimalCodec
                or RealCodec
                or DateCodec
                or NumberCodec { Format: NumberFormat.Digits or NumberFormat.Hex or NumberFormat.Nibbles };

    private static bool IsWord(string bytes) =>
        bytes.Length > 1 && bytes.All(code => ByteSet.PrintableAscii.Contains(code) || code is '\r' or '\n');

    private static bool IsRaw(Codec? codec) =>
        codec switch
        {
            NumberCodec number => number.Format is NumberFormat.Binary or NumberFormat.Varint or NumberFormat.Ber,
            EnumCodec member => IsRaw(member.Enum.Number),
            TextCodec { IsBytes: true } bytes => !(bytes.Alphabet - ByteSet.Ascii).IsEmpty,
            _ => false,
        };

    private bool IsText(Item item) =>
        item switch
        {
            EncodedItem encoded => encoded.Transform == Transform.Hex,
            LiteralItem literal => IsWord(literal.Spellings[0]),
            _ => item.Fields.Any(field => IsWord(field.Prefix) || IsCharacters(field.Codec) || TraitsOf(field)?.HasText == true),
        };

    private bool IsNeverText(Item item) =>
        item is EncodedItem encoded
            ? encoded.Transform is Transform.Cobs or Transform.Add or Transform.Xor
            : item.Fields.Any(field =>
                field.Codec is NumberCodec { Format: NumberFormat.Bcd } || TraitsOf(field) is { IsBinary: true, HasText: true }
            );

    private bool HoldsBinary(Item item) =>
        item switch
        {
            EncodedItem => false,
            BitsItem bits => IsRaw(bits.Carrier),
            LongBitsItem => true,
            MeasureItem measure => IsRaw(measure.Codec),
            _ => item.Fields.Any(field => IsRaw(field.Codec) || TraitsOf(field)?.IsBinary == true),
        };

    private Traits? TraitsOf(Field field) => field.Codec is MessageCodec message ? symbols[message.Type].Model.Traits : null;
}
