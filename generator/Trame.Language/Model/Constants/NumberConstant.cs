namespace Trame.Language.Model;

internal sealed record NumberConstant(decimal Value) : Constant
{
    /// <summary>The decimals that the spec wrote. They are shown, so 1.0 and 1.00 are different constants.</summary>
    public int Places { get; } = PlacesOf(Value);

    private static int PlacesOf(decimal value)
    {
        // The framework that the compiler runs on has no decimal.Scale, which is the third byte of the last of these.
        int flags = decimal.GetBits(value).Last();
        return (byte)(flags >> 16);
    }
}
