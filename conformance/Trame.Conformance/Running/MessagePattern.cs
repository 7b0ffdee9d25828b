using Trame.Conformance.Scripting;
using Trame.Descriptors;

namespace Trame.Conformance.Running;

/// <summary>Any message of a type whose listed fields have these values.</summary>
internal sealed record MessagePattern(TypeDescriptor Type, IReadOnlyList<(string Name, object? Value)> Fields) : Pattern
{
    public bool Fits(MessageValue message) =>
        Fields.All(field => ScriptValues.AreEqual(ScriptValues.FromField(message[field.Name]), field.Value));

    public override string ToString() =>
        Fields.Count == 0
            ? Type.Name
            : $"{Type.Name} {{ {string.Join(", ", Fields.Select(field => $"{field.Name}: {ScriptValues.Show(field.Value)}"))} }}";
}
