using System.ComponentModel;

namespace Trame.Descriptors;

/// <summary>For generated code: the parts of a <see cref="TypeDescriptor"/> that are plain data.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record TypeInfo(string Name, string Summary, string Clause, Sender From, IReadOnlyList<FieldDescriptor> Fields);
