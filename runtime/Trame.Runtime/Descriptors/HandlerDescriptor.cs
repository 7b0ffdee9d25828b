namespace Trame.Descriptors;

/// <summary>An <c>on</c> or an <c>every</c>: what the spec's own device does.</summary>
/// <param name="Command">The command that it carries out. Null for <c>on any</c>, and for <c>every</c>.</param>
/// <param name="Period">The expression that gives the period of an <c>every</c>, and otherwise null.</param>
/// <param name="Source">Where it is declared.</param>
/// <param name="Body">Its steps.</param>
public sealed record HandlerDescriptor(string? Command, ScriptNode? Period, SpecLine Source, ScriptNode Body);
