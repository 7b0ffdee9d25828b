namespace Trame;

/// <summary>A rule of the spec that a value breaks.</summary>
/// <param name="Field">The field as the spec names it, with its path when it is nested: <c>groups[2].label</c>.</param>
/// <param name="Expected">What the spec allows.</param>
/// <param name="Found">What the field holds. A secret is never shown.</param>
public sealed record Violation(string Field, string Expected, string Found)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Field}: expected {Expected}, found {Found}";
}
