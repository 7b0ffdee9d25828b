namespace Trame.Conformance.Tests;

public enum LockerFault
{
    None,
    IgnoresTheChecksum,
    TakesAChecksumForAStart,
    NeverRestarts,
    NeedsOnePiece,
    TakesAnyLevel,
    ForgetsTheLevel,
    AnswersFromAnotherAddress,
    SendsMarkup,
}
