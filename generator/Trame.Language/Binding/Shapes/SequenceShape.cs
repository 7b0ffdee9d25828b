namespace Trame.Language.Binding.Shapes;

internal sealed class SequenceShape : Shape
{
    public SequenceShape(Shape[] parts)
    {
        Parts = parts;
        Min = Capped(parts.Sum(part => (long)part.Min));
        Max = Capped(parts.Sum(part => (long)part.Max));
        First = Union(parts.Take(parts.TakeWhile(part => part.Min == 0).Count() + 1).Select(part => part.First));
        Alphabet = Union(parts.Select(part => part.Alphabet));
        Lead = LeadOf(parts);
        Decides = parts.Any(part => part.Decides);
    }

    public Shape[] Parts { get; }
}
