namespace Trame.Links;

/// <summary>The parity of a character, in the order that System.IO.Ports and RFC 2217 share.</summary>
internal enum ParityKind
{
    None,
    Odd,
    Even,
    Mark,
    Space,
}
