using Trame.Language.Text;

namespace Trame.Language.Model;

/// <summary>A whole number on the wire. Its bounds are those of the wire's number, before <see cref="Scale"/>.</summary>
internal sealed record NumberCodec(NumberFormat Format, int MinWidth, int MaxWidth, Numerals Numerals) : Codec
{
    /// <summary>The name of the field that holds its width, when the message's length decides that.</summary>
    public string? WidthField { get; init; }

    public bool IsLittleEndian { get; init; }

    public bool IsLowerCase { get; init; }

    /// <summary>The byte that stands for a nibble of 0.</summary>
    public char Zero { get; init; }

    /// <summary>The number of implied decimals.</summary>
    public int Scale { get; init; }

    public decimal? DeclaredMin { get; init; }

    public decimal? DeclaredMax { get; init; }

    public int BitCount =>
        MaxWidth
        * Format switch
        {
            NumberFormat.Binary => 8,
            NumberFormat.Bits => 1,
            _ => 4,
        };

    public decimal NaturalMax =>
        Format switch
        {
            NumberFormat.Digits => Power(10, MaxWidth) - 1,
            NumberFormat.Bcd => Power(100, MaxWidth) - 1,
            _ => Power(2, BitCount - (Numerals.IsSigned ? 1 : 0)) - 1,
        };

    public decimal NaturalMin =>
        !Numerals.IsSigned ? 0
        : Format == NumberFormat.Digits ? 1 - Power(10, MaxWidth - 1 + Numerals.SignWidth)
        : -NaturalMax - 1;

    public decimal Min => DeclaredMin ?? NaturalMin;

    public decimal Max => DeclaredMax ?? NaturalMax;

    public decimal Step => new(1, 0, 0, false, (byte)Scale);

    public string Bounds => $"{Printable.Number(Min * Step)} to {Printable.Number(Max * Step)}";

    public override int? FixedLength => Fixed(MinWidth, MaxWidth) + Numerals.SignWidth;

    public override string Expected =>
        (Numerals.Plus is { } plus ? $"\"{plus}\" or \"-\", then " : "")
        + Format switch
        {
            NumberFormat.Digits => Printable.Amount(MinWidth, MaxWidth, "digit"),
            NumberFormat.Hex => Printable.Amount(MinWidth, MaxWidth, "hex digit"),
            NumberFormat.Nibbles => $"{Printable.Amount(MinWidth, MaxWidth, "character")} from {ByteSet.Range(Zero, Zero + 15).Describe()}",
            NumberFormat.Bcd => $"{Printable.Amount(MinWidth, MaxWidth, "byte")} of BCD",
            _ => Printable.Amount(MinWidth, MaxWidth, Format == NumberFormat.Bits ? "bit" : "byte"),
        };

    public static decimal Power(decimal radix, int exponent) => exponent <= 0 ? 1 : radix * Power(radix, exponent - 1);
}
