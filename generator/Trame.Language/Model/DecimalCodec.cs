using Trame.Language.Text;

namespace Trame.Language.Model;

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
