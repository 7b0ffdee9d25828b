using Trame.Generator.Binding.Shapes;
using Trame.Generator.Model;

namespace Trame.Generator.Binding;

internal sealed record EnumSymbol(EnumModel Model, Shape Shape)
{
    public bool HasWireForm => Model.IsSpelled || Model.Ref.Number is not null;
}
