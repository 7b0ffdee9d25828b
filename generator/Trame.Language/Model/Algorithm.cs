namespace Trame.Language.Model;

internal enum Algorithm
{
    Xor,
    Sum,
    NegatedSum,
    Fletcher,
    Crc,
}
