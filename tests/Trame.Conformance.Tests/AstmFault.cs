namespace Trame.Conformance.Tests;

public enum AstmFault
{
    None,

    /// <summary>Sound: it asks the sender to stop, by EOT in place of ACK.</summary>
    Interrupts,

    /// <summary>Sound: it turns down every third bid.</summary>
    SometimesBusy,

    IgnoresChecksum,
    IgnoresChecksumOfParts,
    ChecksOneDigit,
    IgnoresNumber,
    RefusesRepeat,
    NumbersNeverWrap,
    KeepsNumberAfterRelease,
    GivesUpAfterThreeSendings,
    RefusesIntermediateBlocks,
    SilentOnDamage,
}
