using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>What C# calls a message and its fields.</summary>
internal sealed class MessageNames(SpecNames spec, string name, bool isStruct)
{
    // A codec asks for each many times over.
    private readonly Dictionary<string, string> _properties = [];

    public TypeName Type { get; } = spec.TypeNamed(PublicNames.Type(name));

    public bool IsStruct { get; } = isStruct;

    public DescriptorName Descriptor => new(spec, Type.Name + "Type");

    public string Property(string field)
    {
        if (!_properties.TryGetValue(field, out string? property))
        {
            property = PublicNames.Property(name, field);
            _properties.Add(field, property);
        }

        return property;
    }

    public string Property(Field field) => Property(field.Name);
}
