namespace Trame.Language.Binding.Shapes;

/// <summary>An ambiguity. The problem continues a sentence whose subject is the item.</summary>
internal sealed record Conflict(BlamedItem Blamed, string Problem)
{
    /// <summary>A sentence that says what would mend it, or empty.</summary>
    public string Cure { get; init; } = "";

    /// <summary>The decision that could go either way.</summary>
    public Fork? Fork { get; init; }

    /// <summary>What stands before that decision.</summary>
    public IReadOnlyList<Shape> Before { get; init; } = [];

    public Conflict After(IEnumerable<Shape> earlier) => this with { Before = [.. earlier, .. Before] };
}
