namespace Trame.Generator.Naming;

/// <summary>What C# calls an enum and its members.</summary>
internal sealed class EnumNames(SpecNames spec, string name)
{
    public string Identifier { get; } = PublicNames.Type(name);

    /// <summary>The class that knows its members' bytes.</summary>
    public string CodecIdentifier { get; } = PublicNames.EnumCodec(name);

    public string FullName => spec.Qualify(Identifier);

    public string Codec => spec.Qualify(CodecIdentifier);

    /// <summary>The field of its spec's descriptors class that describes it.</summary>
    public string DescriptorField => Identifier + "Enum";

    public string Descriptor => $"{spec.Qualify(spec.Descriptors)}.{DescriptorField}";

    public string Member(string member) => $"{FullName}.{PublicNames.Member(member)}";
}
