namespace Trame.Language.Binding.Shapes;

/// <summary>The fewer strings that are left of a shape once the values which a decoder refuses are taken out.</summary>
/// <param name="make">Gives them. It runs only if the plain shape seems ambiguous.</param>
/// <param name="isCheckedAtOnce">Whether a decoder refuses a value as soon as it has read it.</param>
internal sealed class Refinement(Func<Shape> make, bool isCheckedAtOnce)
{
    private readonly Lazy<Shape> _shape = new(make);

    public Shape Shape => _shape.Value;

    public bool IsCheckedAtOnce => isCheckedAtOnce;
}
