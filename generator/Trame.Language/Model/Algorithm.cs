namespace Trame.Language.Model;

/// <summary>How a checksum is computed.</summary>
internal enum Algorithm
{
    Xor,
    Sum,
    NegatedSum,
    Fletcher,
    Crc,
}
