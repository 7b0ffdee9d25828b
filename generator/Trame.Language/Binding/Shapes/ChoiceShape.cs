namespace Trame.Language.Binding.Shapes;

/// <summary>Alternatives, tried in order. Without an origin they are known not to overlap.</summary>
internal sealed class ChoiceShape : Shape
{
    public ChoiceShape(Shape[] options, Origin? origin)
    {
        (Options, Origin) = (options, origin);
        Min = options.Min(option => option.Min);
        Max = options.Max(option => option.Max);
        First = Union(options.Select(option => option.First));
        Alphabet = Union(options.Select(option => option.Alphabet));
        Lead =
        [
            .. Enumerable
                .Range(0, options.Min(option => option.Lead.Length))
                .Select(place => Union(options.Select(option => option.Lead[place]))),
        ];
        Decides = origin is not null || options.Any(option => option.Decides);
    }

    public Shape[] Options { get; }

    /// <summary>What to call the alternatives, unless they are fixed bytes.</summary>
    public string[] Names { get; init; } = [];

    public Origin? Origin { get; }
}
