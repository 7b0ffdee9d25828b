namespace Trame.Conformance.Tests;

public enum ModbusFault
{
    None,
    OneRegisterTooFew,
    AtMost32Registers,
    WrongAddressOfOne,
    WrongAddressOfMany,
    NextTransaction,
    TransactionZero,
    LowByteOfTransaction,
    ForgetsOne,
    ForgetsTheLastOfMany,
    RefusesAnotherFunction,
}
