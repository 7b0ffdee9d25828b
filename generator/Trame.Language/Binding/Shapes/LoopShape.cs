namespace Trame.Language.Binding.Shapes;

/// <summary>A repetition. With an origin the decoder takes as many as it can; without one, something else tells it how many.</summary>
internal sealed class LoopShape : Shape
{
    public LoopShape(Shape element, int fewest, int most, Origin? origin)
    {
        (Element, Fewest, Most, Origin) = (element, fewest, most, fewest < most ? origin : null);
        Min = Capped((long)element.Min * fewest);
        Max = Capped((long)element.Max * most);
        (First, Alphabet, Lead) = (element.First, element.Alphabet, LeadOf(Enumerable.Repeat(element, Math.Min(fewest, LongestLead))));
        Decides = Origin is not null || element.Decides;
    }

    public Shape Element { get; }

    public int Fewest { get; }

    public int Most { get; }

    public Origin? Origin { get; }
}
