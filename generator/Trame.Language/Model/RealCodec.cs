namespace Trame.Language.Model;

/// <summary>A number in characters that may have an exponent.</summary>
internal sealed record RealCodec(int MinWidth, int MaxWidth) : Codec
{
    public static ByteSet Alphabet { get; } = ByteSet.Digits | ByteSet.Of("+-.Ee");

    /// <summary>The decimals that are written before an exponent. Without them, a number is written as briefly as it can be.</summary>
    public int? Places { get; init; }

    public bool WritesPlus { get; init; }

    public decimal? Min { get; init; }

    public decimal? Max { get; init; }

    public override int? FixedLength => Fixed(MinWidth, MaxWidth);
}
