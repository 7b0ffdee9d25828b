using Trame.Language.Model;

namespace Trame.Language.Binding;

/// <summary>The bound types of a spec and its imports, by the references that models hold.</summary>
internal sealed class Symbols
{
    private readonly Dictionary<TypeRef, TypeSymbol> _types = [];
    private readonly Dictionary<EnumRef, EnumSymbol> _enums = [];

    public TypeSymbol this[TypeRef type] => _types[type];

    public EnumSymbol this[EnumRef type] => _enums[type];

    public TypeSymbol Add(TypeSymbol type) => _types[type.Model.Ref] = type;

    public EnumSymbol Add(EnumSymbol type) => _enums[type.Model.Ref] = type;
}
