namespace Trame.Testing.Devices.Slaves;

/// <summary>Mistakes in an NF P 99-302 slave.</summary>
internal enum SlaveFault
{
    None,

    // The three modes.
    [Breaks("0", "5", "7")]
    LacksTestMode,

    [Breaks("0", "5", "8")]
    LacksTerminalMode,

    [Breaks("0", "5")]
    LocksOntoTheFirstMode,

    [Breaks("5", "7")]
    AnswersTestModeInBaseMode,

    [Breaks("5", "6")]
    BaseDoesNotInterruptTerminal,

    [Breaks("5", "6")]
    BaseDoesNotInterruptTest,

    [Breaks("5", "7")]
    TestDoesNotInterruptTerminal,

    [Breaks("5", "6")]
    TestInterruptsBase,

    [Breaks("5", "6")]
    SecondEnqDoesNotRestart,

    [Breaks("5", "7")]
    SecondDashDoesNotRestart,

    [Breaks("8")]
    TerminalChecksParity,

    [Breaks("8", "9")]
    TerminalEchoes,

    // Receiving.
    [Breaks("6", "9")]
    IgnoresWrongParity,

    [Breaks("4.5", "6", "9")]
    IgnoresTheBcc,

    [Breaks("4.5", "6", "9")]
    IgnoresTheTopBitOfTheBcc,

    [Breaks("4.5", "6", "9")]
    TakesNulAsAnyBcc,

    [Breaks("5", "6", "9")]
    CrEndsABaseSelection,

    [Breaks("9")]
    NaksAWrongBcc,

    [Breaks("6", "9")]
    SilentOnAWrongBccButExecutes,

    [Breaks("4.5", "6")]
    BccEnqRestartsTheMessage,

    [Breaks("4.5", "6")]
    BccStxRestartsTheMessage,

    [Breaks("4.5", "6")]
    BccEtxTakenForTheEnd,

    [Breaks("4.2.2", "4.5", "6")]
    BccNulTakenForFill,

    [Breaks("4.2.2", "4.5", "6")]
    BccDelTakenForFill,

    [Breaks("4.2.2", "4.5", "6")]
    BccDc3TakenForFlowControl,

    [Breaks("4.2.2", "4.5")]
    SumsDelFill,

    [Breaks("4.2.2", "4.5")]
    NulFillSpoilsATerminalQuestion,

    [Breaks("4.5", "6")]
    TakesOnly128Characters,

    [Breaks("4.5", "6")]
    TakesOnly255Characters,

    [Breaks("4.2", "4.6", "6")]
    NeedsAMessageInOnePiece,

    [Breaks("4.3.1", "4.3.3", "4.6", "5", "6")]
    TakesInformationForASelection,

    [Breaks("4.3.1", "4.6", "6", "9")]
    TakesEtbAsTheEndOfASelection,

    // Separators.
    [Breaks("4.6")]
    CommaIsNoSeparator,

    [Breaks("4.6")]
    CommaIsNoSeparatorInTerminalMode,

    [Breaks("4.6")]
    CommaIsNoSeparatorBetweenParameters,

    [Breaks("4.6")]
    SpacesAreSeveralSeparators,

    [Breaks("4.6")]
    NoSeparatorBeforeTheCommand,

    [Breaks("4.6")]
    NoSeparatorAfterTheLastParameter,

    // Addresses.
    [Breaks("5")]
    AnswersAnyAddress,

    [Breaks("5", "7")]
    AnswersAnyAddressInTestMode,

    [Breaks("5")]
    IgnoresTheNetworkCharacter,

    [Breaks("5")]
    IgnoresTheGroupCharacter,

    [Breaks("5")]
    IgnoresTheStationCharacter,

    [Breaks("5")]
    IgnoresTheCaseOfTheAddress,

    [Breaks("5")]
    ObeysOtherAddressesSilently,

    [Breaks("5")]
    AnswersTheJoker,

    [Breaks("5", "7")]
    AnswersTheJokerInTestMode,

    [Breaks("5")]
    AcknowledgesTheJoker,

    [Breaks("5")]
    IgnoresTheJoker,

    [Breaks("5")]
    KnowsOnlyTheFullJoker,

    [Breaks("5")]
    NoJokerForTheNetwork,

    [Breaks("5")]
    OneJokerMatchesTheWholeAddress,

    // Outcomes.
    [Breaks("9")]
    RefusesUnknownCommands,

    [Breaks("9")]
    RefusesUnknownCommandsInTerminalMode,

    [Breaks("9")]
    AcknowledgesUnknownCommands,

    [Breaks("9")]
    BackslashForUnknownCommands,

    [Breaks("4.3.2", "4.5", "9")]
    AckWithoutNumber,

    [Breaks("4.3.2", "4.5", "9")]
    NakWithoutNumber,

    [Breaks("4.3.2", "4.5", "6", "9")]
    AcknowledgesBlockOne,

    [Breaks("7", "9")]
    BareAckInTestMode,

    [Breaks("7", "9")]
    BareNakInTestMode,

    [Breaks("8", "9")]
    NumberedAckInTerminalMode,

    [Breaks("9")]
    SilentInsteadOfAck,

    [Breaks("9")]
    SilentInsteadOfNak,

    [Breaks("5", "6", "9")]
    AckBeforeTheAnswer,

    // Sending.
    [Breaks("4.5", "6")]
    ChecksAndSendsXorForTheBcc,

    [Breaks("4.5", "6")]
    SendsXorForTheBcc,

    [Breaks("4.5", "6")]
    LeavesStxOutOfTheBcc,

    [Breaks("4.5", "6")]
    LeavesEtxOutOfTheBcc,

    [Breaks("4.5", "6")]
    SumsEtxInPlaceOfEtb,

    [Breaks("4.5", "6")]
    KeepsTheBccPrintable,

    [Breaks("4.3.3", "6", "9")]
    AnswerStartsWithEnq,

    [Breaks("4.5", "5", "6")]
    AnswersFromAddressZero,

    [Breaks("4.5", "5", "6")]
    LaterBlocksCarryAnotherAddress,

    [Breaks("7", "9")]
    TestAnswerEndsWithCr,

    [Breaks("7")]
    TestAnswerHasABcc,

    [Breaks("7")]
    TestBlocksEndWithEtb,

    [Breaks("8", "9")]
    TerminalAnswerLacksItsEnd,

    [Breaks("8")]
    TerminalAnswerInBlocks,

    // Blocks.
    [Breaks("4.5", "6")]
    BlocksOf257Characters,

    [Breaks("4.5", "6")]
    NeverSplitsAnAnswer,

    [Breaks("4.5", "6", "7")]
    NeverSplitsInTestMode,

    [Breaks("6")]
    LosesACharacterBetweenBlocks,

    [Breaks("6")]
    RepeatsACharacterBetweenBlocks,

    [Breaks("6")]
    NumbersBlocksFromOne,

    [Breaks("4.5", "6")]
    NumbersEveryBlockZero,

    [Breaks("4.5", "6")]
    WrapsAfterBlockEight,

    [Breaks("4.5", "6")]
    WrapsToBlockOne,

    [Breaks("4.5", "6")]
    NeverWraps,

    [Breaks("4.3.3", "6")]
    LastBlockEndsWithEtb,

    [Breaks("6")]
    DoesNotWaitForAcks,

    [Breaks("6")]
    GoesOnAloneAfterAPause,

    [Breaks("6")]
    NakBringsTheNextBlock,

    [Breaks("6", "7")]
    NakBringsTheNextBlockInTestMode,

    [Breaks("6")]
    NakBringsTheFirstBlock,

    [Breaks("6")]
    IgnoresNak,

    [Breaks("6")]
    GivesUpWaitingForAnAck,

    [Breaks("6")]
    RepeatedAckSkipsABlock,

    [Breaks("6")]
    IgnoresARepeatedAck,

    [Breaks("6")]
    DeafToSelectionsDuringAnAnswer,

    [Breaks("6")]
    OldAnswerOutlivesAnAcknowledgedSelection,

    [Breaks("5", "6")]
    OldAnswerOutlivesASelectionOfAnotherStation,

    /// <summary>
    /// Several at once, as in a firmware from the field. Only CR ends a TEST message, only its acknowledgements end an answer,
    /// it drops either after a second, and its acknowledgements in TEST mode have no number.
    /// </summary>
    [Breaks("5", "6", "9")]
    SticksUntilItGivesUp,
}
