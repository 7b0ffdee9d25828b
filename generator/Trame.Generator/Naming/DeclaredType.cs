using Trame.Language.Diagnostics;

namespace Trame.Generator.Naming;

/// <summary>A C# type that a spec declares, with the mistake that it is if another spec declares it too.</summary>
internal sealed record DeclaredType(string FullName, SpecDiagnostic Clash);
