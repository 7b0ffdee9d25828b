using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>Any message of a type whose listed fields have these values.</summary>
internal sealed record MessagePattern(TypeDescriptor Type, IReadOnlyList<(string Name, object? Value)> Fields) : Pattern
{
    public bool Fits(MessageValue message) =>
        Fields.All(field => ScriptValues.AreEqual(FieldValues.ToScript(message[field.Name]), field.Value));

    public FieldDescriptor FieldNamed(string name) => Type.Fields[Type.IndexOf(name)];

    /// <summary>The pattern as a scenario writes it.</summary>
    public override Phrase Describe()
    {
        string fields = string.Join(", ", Fields.Select(field => $"{field.Name}: {ScriptValues.Show(field.Value)}"));
        return Phrase.Verbatim(Fields.Count == 0 ? Type.Name : $"{Type.Name} {{ {fields} }}");
    }
}
