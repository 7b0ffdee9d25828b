using Trame.Language.Binding.Shapes;
using Trame.Language.Model;

namespace Trame.Language.Binding;

internal sealed record EnumSymbol(EnumModel Model, Shape Shape)
{
    public bool HasWireForm => Model.IsSpelled || Model.Ref.Number is not null;
}
