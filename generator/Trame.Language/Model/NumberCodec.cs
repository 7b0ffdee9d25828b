namespace Trame.Language.Model;

/// <summary>A whole number on the wire. Its bounds are those of the wire's number, before <see cref="Scale"/>.</summary>
internal sealed record NumberCodec(NumberFormat Format, int MinWidth, int MaxWidth, Numerals Numerals) : Codec
{
    /// <summary>The name of the field that holds its width, when the message's length decides that.</summary>
    public string? WidthField { get; init; }

    /// <summary>What gives its width, when an earlier number does.</summary>
    public SizeRule? Size { get; init; }

    public bool IsLittleEndian { get; init; }

    public bool IsLowerCase { get; init; }

    /// <summary>The byte that stands for a nibble of 0.</summary>
    public char Zero { get; init; }

    public SignNibbles? Signs { get; init; }

    /// <summary>The fewest digits that are written, where that is more than are read.</summary>
    public int Whole { get; init; }

    public int WrittenWidth => Math.Max(MinWidth, Whole);

    /// <summary>The number of implied decimals.</summary>
    public int Scale { get; init; }

    public decimal? DeclaredMin { get; init; }

    public decimal? DeclaredMax { get; init; }

    /// <summary>The bits that it holds, for a format that is not decimal.</summary>
    public int BitCount => MaxWidth * BitsPerUnit;

    /// <summary>The highest number that its format and width can hold.</summary>
    public decimal NaturalMax =>
        Format switch
        {
            NumberFormat.Digits => Power(10, MaxWidth) - 1,
            NumberFormat.Bcd => Power(10, (2 * MaxWidth) - (Signs?.Plus is null ? 0 : 1)) - 1,
            NumberFormat.Ber => Power(256, MaxWidth - 1) - 1,
            _ when Numerals.IsSigned => Power(2, BitCount - 1) - 1,
            _ => Power(2, BitCount) - 1,
        };

    /// <summary>The lowest number that its format and width can hold.</summary>
    public decimal NaturalMin
    {
        get
        {
            if (!Numerals.IsSigned)
            {
                return 0;
            }

            if (Format == NumberFormat.Bcd)
            {
                return 1 - Power(10, (2 * MaxWidth) - 1);
            }

            // A minus takes the place of a digit, unless the sign has a column of its own.
            int digits = MaxWidth - 1 + Numerals.SignWidth;
            return Format == NumberFormat.Digits ? 1 - Power(10, digits) : -NaturalMax - 1;
        }
    }

    public decimal Min => DeclaredMin ?? NaturalMin;

    public decimal Max => DeclaredMax ?? NaturalMax;

    /// <summary>What 1 on the wire stands for, with as many decimals as the field has.</summary>
    public decimal Step => new(lo: 1, mid: 0, hi: 0, isNegative: false, (byte)Scale);

    public override int? FixedLength => Fixed(MinWidth, MaxWidth) + Numerals.SignWidth;

    private int BitsPerUnit =>
        Format switch
        {
            NumberFormat.Binary => 8,
            NumberFormat.Bits => 1,
            NumberFormat.Varint => 7,
            _ => 4,
        };

    public static decimal Power(decimal radix, int exponent) => exponent <= 0 ? 1 : radix * Power(radix, exponent - 1);
}
