namespace Trame.Language.Model;

/// <summary>A number with a decimal point.</summary>
/// <param name="MinWidth">The fewest characters, with the sign.</param>
/// <param name="MaxWidth">The most characters, with the sign.</param>
/// <param name="Numerals">Its sign and its padding.</param>
/// <param name="Places">The number of decimals, where the spec fixes it.</param>
/// <param name="Whole">The fewest digits that are written before the point.</param>
/// <param name="Point">The character of the point.</param>
/// <param name="Min">The lowest value, if there is one.</param>
/// <param name="Max">The highest value, if there is one.</param>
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
    public ByteSet Alphabet
    {
        get
        {
            char? minus = Numerals.IsSigned ? '-' : null;
            char?[] marks = [Point, Numerals.Plus, Numerals.ReadPad, minus];
            return ByteSet.Digits | ByteSet.Of(marks.OfType<char>());
        }
    }

    public override int? FixedLength => Fixed(MinWidth, MaxWidth);
}
