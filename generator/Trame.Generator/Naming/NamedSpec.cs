using Trame.Language.Diagnostics;
using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>A spec after binding and naming.</summary>
/// <param name="Protocol">What to emit, or null when the spec or one that it imports has an error.</param>
/// <param name="Mistakes">The language's complaints and those about C# names, in the order of the text.</param>
/// <param name="Types">The C# types that it needs for itself.</param>
internal sealed record NamedSpec(Named<ProtocolModel>? Protocol, Seq<SpecDiagnostic> Mistakes, Seq<DeclaredType> Types);
