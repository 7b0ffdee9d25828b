namespace Trame.Links;

/// <summary>
/// A character of eight data bits arrived with wrong parity. No byte can stand for it, so the read that reaches it
/// throws. The link stays usable, and the next read gives what came after it.
/// </summary>
public sealed class ParityException(string message) : LinkException(message);
