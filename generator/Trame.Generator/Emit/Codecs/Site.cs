namespace Trame.Generator.Emit.Codecs;

/// <summary>What a failure is blamed on: a field, or an item such as a checksum.</summary>
internal sealed record Site(string Name, string Property, string? Clause = null);
