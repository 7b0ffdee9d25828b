using Trame.Language.Binding.Shapes;

namespace Trame.Language.Binding;

/// <summary>A message or an enum, with what binding other things needs to know of it.</summary>
/// <param name="Shape">The bytes that it can take.</param>
internal abstract record TypeSymbol(Shape Shape)
{
    /// <summary>Whether a mistake keeps its bytes from being known. Its names can be used, but its shape says nothing.</summary>
    public bool IsBroken { get; init; }
}
