namespace Trame.Language.Model;

internal enum NumberFormat
{
    Digits,
    Hex,
    Nibbles,
    Binary,
    Bcd,

    /// <summary>Seven bits in each byte, whose top bit says that another follows.</summary>
    Varint,

    /// <summary>One byte up to 127, or else 0x80 plus a number of bytes, and those.</summary>
    Ber,

    /// <summary>A part of a <c>bits</c> item. Its width is in bits.</summary>
    Bits,
}
