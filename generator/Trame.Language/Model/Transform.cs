namespace Trame.Language.Model;

/// <summary>How the bytes of an encoded part are changed on their way to the wire.</summary>
internal enum Transform
{
    Hex,
    Escaped,
    Cobs,
    Add,
    Xor,
    Pieces,
}
