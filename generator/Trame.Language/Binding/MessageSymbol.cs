using Trame.Language.Binding.Shapes;
using Trame.Language.Model;

namespace Trame.Language.Binding;

/// <summary>A message, a frame or a list of words.</summary>
/// <param name="Model">The message.</param>
/// <param name="Shape">The bytes that it can take.</param>
/// <param name="IsClosed">Whether it finds its own end, whatever follows.</param>
/// <param name="Depth">How deep messages nest in it.</param>
/// <param name="NestedFields">Its fields and theirs, each as often as it is used, which bounds the work of a decoder.</param>
internal sealed record MessageSymbol(TypeModel Model, Shape Shape, bool IsClosed, int Depth, int NestedFields) : TypeSymbol(Shape)
{
    /// <summary>Whether it can be decoded only once its end is known.</summary>
    public bool TakesRest => Model.Layout == Layout.Words || Model.Width is not null;
}
