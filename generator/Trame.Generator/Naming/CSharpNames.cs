using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>Answers what C# calls anything that a spec can see. It holds no source position, so moving lines leaves it equal.</summary>
/// <param name="FileStem">What the names of the generated files start with.</param>
/// <param name="Specs">The spec, then those that it imports.</param>
/// <param name="Classes">The messages that are too large to be structs.</param>
/// <param name="Allocating">The messages that take memory from the heap, for themselves or for a field.</param>
internal sealed record CSharpNames(string FileStem, Seq<SpecNames> Specs, Seq<TypeRef> Classes, Seq<TypeRef> Allocating)
{
    public SpecNames Own => Specs[0];

    public MessageNames Of(TypeRef type) => new(Of(type.Spec), type.Name, isStruct: !Classes.Contains(type));

    public bool Allocates(TypeRef type) => Allocating.Contains(type);

    public EnumNames Of(EnumRef type) => new(Of(type.Spec), type.Name);

    private SpecNames Of(SpecId spec) => Specs.First(names => names.Spec == spec);
}
