namespace Trame.Descriptors;

/// <summary>Steps that scenarios share.</summary>
public sealed record RoutineDescriptor(string Name, IReadOnlyList<string> Parameters, ScriptNode Body);
