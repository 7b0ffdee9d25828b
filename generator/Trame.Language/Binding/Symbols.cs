using Trame.Language.Model;

namespace Trame.Language.Binding;

/// <summary>The bound types of a spec and its imports, by the references that models hold.</summary>
internal sealed class Symbols
{
    private readonly Dictionary<string, TypeSymbol> _types = [];
    private readonly Dictionary<string, EnumSymbol> _enums = [];

    public TypeSymbol this[TypeRef type] => _types[type.Descriptor];

    public EnumSymbol this[EnumRef type] => _enums[type.Descriptor];

    public TypeSymbol Add(TypeSymbol type) => _types[type.Model.Ref.Descriptor] = type;

    public EnumSymbol Add(EnumSymbol type) => _enums[type.Model.Ref.Descriptor] = type;
}
