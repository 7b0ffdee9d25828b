using Trame.Language.Binding.Shapes;
using Trame.Language.Model;

namespace Trame.Language.Binding;

internal sealed record EnumSymbol(EnumModel Model, Shape Shape) : TypeSymbol(Shape)
{
    /// <summary>Whether it says how its members are written, as a field of it needs.</summary>
    public bool HasWireForm => Model.IsSpelled || Model.Ref.Number is not null;
}
