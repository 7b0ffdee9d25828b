namespace Trame.Language.Model;

internal sealed record NumberConstant(decimal Value) : Constant
{
    /// <summary>1.0 and 1.00 differ here: a number is shown with the decimals that the spec gave it.</summary>
    public bool Equals(NumberConstant? other) => other is not null && decimal.GetBits(Value).SequenceEqual(decimal.GetBits(other.Value));

    public override int GetHashCode() => Value.GetHashCode();
}
