namespace Trame.Language.Binding.Shapes;

/// <summary>A repetition. With an item to blame, a decoder takes as many as it can; otherwise something tells it how many.</summary>
internal sealed class LoopShape : Shape
{
    public LoopShape(Shape element, int fewest, int most, BlamedItem? blamed)
    {
        Element = element;
        Fewest = fewest;
        Most = most;
        Blamed = fewest < most ? blamed : null;
        Min = Capped((long)element.Min * fewest);
        Max = Capped((long)element.Max * most);
        First = element.First;
        Alphabet = element.Alphabet;
        Lead = LeadOf(Enumerable.Repeat(element, Math.Min(fewest, LongestLead)));
        Decides = Blamed is not null || element.Decides;
    }

    public Shape Element { get; }

    public int Fewest { get; }

    public int Most { get; }

    public BlamedItem? Blamed { get; }

    /// <summary>For an optional item: whether a decoder goes back and leaves it out when the rest of its type does not fit.</summary>
    public bool IsTentative { get; set; }

    /// <summary>For an optional item: the later ones that cannot be there without it.</summary>
    public Lazy<List<Shape>>? Dependents { get; set; }
}
