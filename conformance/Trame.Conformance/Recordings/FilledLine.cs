namespace Trame.Conformance.Recordings;

/// <summary>The bytes of a recorded line, with its placeholders filled in.</summary>
/// <param name="Bytes">The bytes.</param>
/// <param name="AnyByteAt">Where a wrong checksum stands, which is any that is not the right one.</param>
internal sealed record FilledLine(byte[] Bytes, HashSet<int> AnyByteAt);
