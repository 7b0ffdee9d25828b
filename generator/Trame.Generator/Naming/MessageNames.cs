using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>What C# calls a message and its fields.</summary>
internal sealed class MessageNames(SpecNames spec, string name, bool isStruct)
{
    public string Identifier { get; } = PublicNames.Type(name);

    public bool IsStruct { get; } = isStruct;

    public string FullName => spec.Qualify(Identifier);

    /// <summary>The field of its spec's descriptors class that describes it.</summary>
    public string DescriptorField => Identifier + "Type";

    public string Descriptor => $"{spec.Qualify(spec.Descriptors)}.{DescriptorField}";

    public string Property(string field) => PublicNames.Property(name, field);

    public string Property(Field field) => Property(field.Name);
}
