namespace Trame.Generator.Naming;

/// <summary>What C# calls an enum and its members.</summary>
internal sealed class EnumNames(SpecNames spec, string name)
{
    public TypeName Type { get; } = spec.TypeNamed(PublicNames.Type(name));

    /// <summary>The class that knows its members' bytes.</summary>
    public TypeName Codec => spec.TypeNamed(PublicNames.EnumCodec(name));

    public DescriptorName Descriptor => new(spec, Type.Name + "Enum");

    public string Member(string member) => $"{Type}.{PublicNames.Member(member)}";
}
