namespace Trame.Generator.Model;

internal enum Algorithm
{
    Xor,
    Sum,
    NegatedSum,
    Fletcher,
    Crc,
}
