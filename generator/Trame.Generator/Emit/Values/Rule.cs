namespace Trame.Generator.Emit.Values;

/// <summary>A rule of a value: the condition under which it is broken, and what it asks for.</summary>
internal sealed record Rule(string Broken, string Expected);
