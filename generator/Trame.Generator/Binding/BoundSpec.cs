using Trame.Generator.Diagnostics;
using Trame.Generator.Model;

namespace Trame.Generator.Binding;

/// <summary>A spec's model, which is null when it has mistakes, and those mistakes.</summary>
internal sealed record BoundSpec(ProtocolModel? Model, Seq<SpecError> Mistakes, Seq<DeclaredType> Declared);
