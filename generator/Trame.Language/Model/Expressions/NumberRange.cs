namespace Trame.Language.Model;

/// <summary>The values that a number of a formula can take. They show that the formula never overflows or divides by zero.</summary>
internal sealed record NumberRange(double Low, double High, bool IsWhole)
{
    public double Magnitude => Math.Max(-Low, High);

    public static NumberRange Around(bool isWhole, params double[] values) => new(values.Min(), values.Max(), isWhole);

    public static NumberRange Of(decimal number) => new((double)number, (double)number, number % 1 == 0);

    public NumberRange Or(NumberRange other) => Around(IsWhole && other.IsWhole, Low, High, other.Low, other.High);
}
