namespace Trame.Language.Binding.Shapes;

/// <summary>Alternatives, tried in order. Without an item to blame they are known not to overlap.</summary>
internal sealed class ChoiceShape : Shape
{
    public ChoiceShape(Shape[] options, BlamedItem? blamed)
    {
        Options = options;
        Blamed = blamed;
        Min = options.Min(option => option.Min);
        Max = options.Max(option => option.Max);
        First = Union(options.Select(option => option.First));
        Alphabet = Union(options.Select(option => option.Alphabet));
        int leadLength = options.Min(option => option.Lead.Length);
        Lead = [.. Enumerable.Range(0, leadLength).Select(place => Union(options.Select(option => option.Lead[place])))];
        Decides = blamed is not null || options.Any(option => option.Decides);
    }

    public Shape[] Options { get; }

    /// <summary>What to call the alternatives, unless they are fixed bytes.</summary>
    public string[] Names { get; init; } = [];

    public BlamedItem? Blamed { get; }

    /// <summary>The pairs of alternatives of which the later is a catch-all for the earlier.</summary>
    public HashSet<(int Earlier, int Later)> CaughtBy { get; init; } = [];
}
