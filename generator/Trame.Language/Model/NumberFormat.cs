namespace Trame.Language.Model;

internal enum NumberFormat
{
    Digits,
    Hex,
    Nibbles,
    Binary,
    Bcd,

    /// <summary>A part of a <c>bits</c> item. Its width is in bits.</summary>
    Bits,
}
