namespace Trame.Language.Binding.Shapes;

internal sealed class WrappedShape : Shape
{
    public WrappedShape(Shape inner, Wrapping wrapping, Origin origin)
    {
        (Inner, Wrapping, Origin) = (inner, wrapping, origin);
        (Min, Max, First, Alphabet, Lead) = (inner.Min, inner.Max, inner.First, inner.Alphabet, inner.Lead);
        Decides = wrapping == Wrapping.Region || (wrapping != Wrapping.Closed && inner.Decides);
    }

    public Shape Inner { get; }

    public Wrapping Wrapping { get; }

    public Origin Origin { get; }
}
