namespace Trame.Conformance.Recordings;

/// <summary>Bytes with their placeholders filled in. Those of a wrong checksum stand for any that are not the right ones.</summary>
internal sealed record Filled(byte[] Bytes, HashSet<int> AnyByteAt);
