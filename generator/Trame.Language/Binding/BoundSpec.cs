using Trame.Language.Diagnostics;
using Trame.Language.Model;

namespace Trame.Language.Binding;

/// <summary>A spec's model, which is null when it has mistakes, and those mistakes.</summary>
internal sealed record BoundSpec(ProtocolModel? Model, Seq<SpecDiagnostic> Mistakes, Seq<DeclaredType> Declared);
