using Trame.Generator.Diagnostics;

namespace Trame.Generator.Model;

/// <summary>How one value is written.</summary>
internal abstract record Codec
{
    /// <summary>Its size in bytes, when every value has the same.</summary>
    public abstract int? FixedLength { get; }

    /// <summary>What a decoder expects, in words.</summary>
    public abstract string Expected { get; }

    protected static int? Fixed(int min, int max) => min == max ? min : null;
}

internal enum NumberFormat
{
    Digits,
    Hex,
    Nibbles,
    Binary,
    Bcd,

    /// <summary>A part of a <c>bits</c> item. Its width is in bits.</summary>
    Bits,
}

/// <summary>How a number in text shows its sign and fills its width.</summary>
/// <param name="IsSigned">Whether it can be negative.</param>
/// <param name="Plus">The positive sign, when the sign has a column of its own.</param>
/// <param name="Pad">The padding that is written.</param>
/// <param name="ReadPad">The padding that is read besides zeros.</param>
internal sealed record Numerals(bool IsSigned = false, char? Plus = null, char Pad = '0', char? ReadPad = null)
{
    public int SignWidth => Plus is null ? 0 : 1;
}

/// <summary>A whole number on the wire. Its bounds are those of the wire's number, before <see cref="Scale"/>.</summary>
internal sealed record NumberCodec(NumberFormat Format, int MinWidth, int MaxWidth, Numerals Numerals) : Codec
{
    /// <summary>The field that holds its width, when the message's length decides that.</summary>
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

/// <summary>A number with a decimal point. Its widths include the sign.</summary>
internal sealed record DecimalCodec(
    int MinWidth,
    int MaxWidth,
    Numerals Numerals,
    int? Places,
    int Whole,
    char Point,
    decimal? Min,
    decimal? Max
) : Codec
{
    public ByteSet Alphabet => ByteSet.Digits | ByteSet.Of($"{Point}{Numerals.Plus}{Numerals.ReadPad}{(Numerals.IsSigned ? "-" : "")}");

    public override int? FixedLength => Fixed(MinWidth, MaxWidth);

    public override string Expected =>
        $"a number of {Printable.Amount(MinWidth, MaxWidth, "character")}"
        + (Places is { } places ? $" with {Printable.Amount(places, places, "decimal")}" : "")
        + (Min is { } min ? $", at least {Printable.Number(min)}" : "")
        + (Max is { } max ? $", at most {Printable.Number(max)}" : "");
}

/// <summary>An IEEE 754 number, in the bits of a binary integer.</summary>
internal sealed record FloatCodec(NumberCodec Bits) : Codec
{
    public override int? FixedLength => Bits.FixedLength;

    public override string Expected => Bits.Expected;
}

/// <summary>One bit.</summary>
internal sealed record FlagCodec : Codec
{
    public override int? FixedLength => 0;

    public override string Expected => "a bit";
}

/// <summary>Text, or bytes.</summary>
internal sealed record TextCodec(int Min, int Max, ByteSet Alphabet, bool IsBytes) : Codec
{
    /// <summary>What fills a fixed width, and is not part of the value.</summary>
    public char? Pad { get; init; }

    public bool AlignRight { get; init; }

    /// <summary>Whether spaces around the value are dropped.</summary>
    public bool Trim { get; init; }

    /// <summary>An enum whose spellings the text may not be.</summary>
    public EnumRef? Unlike { get; init; }

    public int ShortestValue => Pad is null ? Min : 0;

    public override int? FixedLength => Fixed(Min, Max);

    public override string Expected => Describe(Min);

    public string Describe(int shortest) =>
        Printable.Amount(shortest, Max, IsBytes ? "byte" : "character")
        + (Alphabet == ByteSet.All ? "" : $" of {Alphabet.Describe()}")
        + (Unlike is null ? "" : $", and no {Unlike.Name}");
}

internal enum DateKind
{
    Date,
    Time,
    DateTime,
}

internal sealed record DateCodec(DateKind Kind, string Pattern) : Codec
{
    public bool HasShortYear => Pattern.Count(letter => letter == 'y') == 2;

    public override int? FixedLength => Pattern.Contains('F') ? null : Pattern.Length;

    public override string Expected =>
        $"a {(Kind == DateKind.DateTime ? "date and time" : Kind == DateKind.Date ? "date" : "time")} as {Pattern}";
}

internal sealed record EnumCodec(EnumRef Enum) : Codec
{
    public override int? FixedLength => Enum.FixedLength;

    public override string Expected => Enum.Expected;
}

internal sealed record MessageCodec(TypeRef Type) : Codec
{
    public override int? FixedLength => Type.FixedLength;

    public override string Expected => Type.Name;
}
