namespace Trame.Language.Binding.Shapes;

/// <summary>Shapes one after another.</summary>
internal sealed class SequenceShape : Shape
{
    public SequenceShape(Shape[] parts)
    {
        Parts = parts;
        Min = Capped(parts.Sum(part => (long)part.Min));
        Max = Capped(parts.Sum(part => (long)part.Max));
        First = Union(UpToFirstRequired(parts).Select(part => part.First));
        Alphabet = Union(parts.Select(part => part.Alphabet));
        Lead = LeadOf(parts);
        Decides = parts.Any(part => part.Decides);
    }

    public Shape[] Parts { get; }
}
