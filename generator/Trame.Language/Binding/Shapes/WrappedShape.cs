namespace Trame.Language.Binding.Shapes;

/// <summary>The same bytes as another shape, with a rule for how a decoder finds their end.</summary>
internal sealed class WrappedShape : Shape
{
    public WrappedShape(Shape inner, Wrapping wrapping, BlamedItem blamed, int? cap = null)
    {
        Inner = inner;
        Wrapping = wrapping;
        Blamed = blamed;
        Min = inner.Min;
        Max = cap ?? inner.Max;
        First = inner.First;
        Alphabet = inner.Alphabet;
        Lead = inner.Lead;
        Decides = wrapping == Wrapping.Region || (wrapping != Wrapping.Closed && inner.Decides);
    }

    public Shape Inner { get; }

    public Wrapping Wrapping { get; }

    public BlamedItem Blamed { get; }
}
