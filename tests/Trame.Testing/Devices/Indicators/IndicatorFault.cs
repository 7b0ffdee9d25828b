namespace Trame.Testing.Devices.Indicators;

/// <summary>Mistakes in a COMIDX indicator. Clause 3.1 is lost, so the closing example, 3.4.15, stands for the procedure.</summary>
internal enum IndicatorFault
{
    None,

    // Taking and leaving the line.
    [Breaks("3.2.1", "3.3", "3.4.15")]
    AnswersAnyStation,

    [Breaks("3.2.1", "3.3", "3.4.15")]
    AnswersStationZeroToo,

    [Breaks("3.2.1", "3.3", "3.4.15")]
    IgnoresLowBitOfStation,

    [Breaks("3.2.1", "3.3")]
    IgnoresHighNibbleOfStation,

    [Breaks("3.2.1", "3.3", "3.4.15")]
    NaksOtherStations,

    [Breaks("2", "3.2.1")]
    SendsEotWhenNotReady,

    [Breaks("2", "3.2.1", "3.4.15")]
    TakesABlockWithoutABid,

    [Breaks("2", "3.2.1", "3.4.15")]
    KeepsTheLineAfterEot,

    [Breaks("2", "3.2.1", "3.4.15")]
    KeepsTheLineWhenAnotherStationIsCalled,

    [Breaks("3.2.1", "3.4.15")]
    NeedsCrLfAfterTheBid,

    [Breaks("3.2.1", "3.4.15")]
    DropsTheLineOnCrLf,

    // Receiving a block.
    [Breaks("3.2.2", "3.4.15")]
    NeedsCrLfAfterTheBlock,

    [Breaks("2", "3.2.2", "3.4.15")]
    AnswersWithoutAck,

    [Breaks("2", "3.2.2")]
    IgnoresTheBcc,

    [Breaks("2", "3.2.2")]
    ChecksOnlyBcc1,

    [Breaks("2", "3.2.2")]
    ChecksOnlyBcc2,

    [Breaks("2", "3.2.2")]
    IgnoresTheBccOfLongBlocks,

    [Breaks("2", "3.4.14")]
    ExpectsAHexadecimalBcc,

    [Breaks("2", "3.2.2", "3.4.14")]
    AlsoTakesAHexadecimalBcc,

    [Breaks("3.2.2")]
    SilentOnAWrongBcc,

    [Breaks("3.2.2")]
    NaksAWrongBccButExecutes,

    [Breaks("3.2.2")]
    DropsTheLineAfterNak,

    [Breaks("3.2.2")]
    DropsTheLineAfterTheSecondNak,

    [Breaks("2", "3.3")]
    TakesABlockWithoutStx,

    [Breaks("3.3")]
    NoTimeOutBetweenCharacters,

    [Breaks("3.3")]
    HalfASecondBetweenCharacters,

    [Breaks("3.3")]
    TwentySecondsBetweenCharacters,

    [Breaks("3.3")]
    TwoSecondsForTheWholeBlock,

    [Breaks("3.3")]
    AnswersDoneToUnknownCommands,

    [Breaks("3.3")]
    TakesLowerCaseCommands,

    // Sending a block.
    [Breaks("2", "3.4.14")]
    SendsAHexadecimalBcc,

    [Breaks("2", "3.4.14")]
    LeavesStxOutOfTheBcc,

    [Breaks("2", "3.4.14")]
    LeavesEtxOutOfTheBcc,

    [Breaks("2", "3.4.14")]
    SwapsTheBccNibbles,

    [Breaks("2", "3.4.14")]
    HexadecimalBccBothWays,

    [Breaks("2", "3.4.14")]
    BccOfTheDataAloneBothWays,

    [Breaks("2", "3.4.14")]
    BccIsASumBothWays,

    [Breaks("2", "3.4.14", "3.4.6")]
    WrongBccOnTheSelfTest,

    [Breaks("2", "3.2.2")]
    WrongBccOnARepeat,

    [Breaks("3.2.2")]
    NeverRepeatsABlock,

    [Breaks("3.2.2")]
    SendsABlockOnlyTwice,

    [Breaks("3.2.2")]
    SendsABlockFourTimes,

    [Breaks("3.2.2")]
    RepeatsABlockForEver,

    [Breaks("3.2.2")]
    NoEotAfterTheThirdSending,

    [Breaks("3.2.2")]
    CountsRepeatsAcrossBlocks,

    [Breaks("3.2.2", "3.4.7")]
    WeighsAgainOnNak,

    [Breaks("3.2.2")]
    WaitsThreeSecondsForTheAck,

    [Breaks("2", "3.2.2", "3.4.15")]
    TakesAckForNak,

    // Zero, tare and display.
    [Breaks("3.4.1")]
    ZeroSaysDoneButDoesNothing,

    [Breaks("3.4.1")]
    ZeroRefusesButApplies,

    [Breaks("3.4.2")]
    TareSaysDoneButDoesNothing,

    [Breaks("3.4.2")]
    TareTakesTheNetWeight,

    [Breaks("3.4.2")]
    TareRefusesButApplies,

    [Breaks("3.4.3")]
    ManualTareSaysDoneButDoesNothing,

    [Breaks("3.4.3")]
    ManualTareLosesItsLastDigit,

    [Breaks("3.4.3")]
    ManualTareAddsToTheOldOne,

    [Breaks("3.4.3")]
    ManualTareTakesLetters,

    [Breaks("3.4.3")]
    RefusedManualTareClearsTheTare,

    [Breaks("3.4.3")]
    LacksTheManualTare,

    [Breaks("3.4.4")]
    GrossSaysDoneButDoesNothing,

    [Breaks("3.4.4")]
    GrossTogglesTheDisplay,

    [Breaks("3.4.4")]
    GrossRefusedWhenAlreadyShown,

    [Breaks("3.4.5")]
    NetSaysDoneButDoesNothing,

    [Breaks("3.4.5")]
    NetAnswersOk,

    // Self-test.
    [Breaks("3.4.6")]
    SelfTestHasFourResults,

    [Breaks("3.4.6")]
    SelfTestAnswersInLetters,

    [Breaks("3.4.6")]
    LacksTheSelfTest,

    // Weighing at rest.
    [Breaks("3.4.7")]
    WeighingKeepsItsNumber,

    [Breaks("3.4.7")]
    WeighingNumberAdvancesByTwo,

    [Breaks("3.4.7", "3.4.12")]
    WeighingPrintsItsOwnCounter,

    [Breaks("3.4.7")]
    WeighingSwapsGrossAndNet,

    [Breaks("3.4.7")]
    WeighingPutsTheYearFirst,

    [Breaks("3.4.7")]
    WeighingLacksTheSeconds,

    [Breaks("3.4.7")]
    LacksTheWeighing,

    [Breaks("3.2.2")]
    WeighsAMovingLoad,

    [Breaks("3.4.7")]
    WeighsOutOfRange,

    [Breaks("3.4.7")]
    BasicWeighs,

    // Weight information.
    [Breaks("3.4.8")]
    NetIsGrossPlusTare,

    [Breaks("3.4.8")]
    NetIgnoresTheTareWhenGrossIsShown,

    [Breaks("3.4.8")]
    NegativeNetLacksItsSign,

    [Breaks("3.4.7", "3.4.8", "3.4.9")]
    PlusSignOnWeights,

    [Breaks("3.4.7", "3.4.8", "3.4.9")]
    WeightsAlignedLeft,

    [Breaks("3.4.8")]
    TareIsNarrowerThanTheOtherWeights,

    [Breaks("3.4.8")]
    PointBeyondTheDigits,

    [Breaks("3.4.8")]
    UnitIsPounds,

    [Breaks("3.4.8")]
    KilogramsSentAsTonnes,

    [Breaks("3.4.8")]
    PointLeftOut,

    [Breaks("3.4.8")]
    MotionHidesAnOverload,

    [Breaks("3.4.8")]
    MotionHidesAnUnderload,

    [Breaks("3.4.8")]
    OverloadHidesTheConverter,

    [Breaks("3.4.8")]
    OverloadNeverShown,

    [Breaks("3.4.8")]
    MotionNeverShown,

    [Breaks("3.4.8")]
    ThreeFixedZeros,

    [Breaks("3.4.8")]
    FixedZerosAreNotZeros,

    [Breaks("3.4.8")]
    StepIsZero,

    [Breaks("3.4.8", "3.4.9")]
    MotionShownAsM,

    [Breaks("3.4.8")]
    ZeroFlagNeverSet,

    [Breaks("3.4.8")]
    ZeroFlagUnderLoad,

    [Breaks("3.4.8")]
    DisplayFlagIsGForGross,

    [Breaks("3.4.4", "3.4.5", "3.4.8")]
    DisplayFlagInverted,

    [Breaks("1", "3.4.8")]
    NulAfterTheWeight,

    [Breaks("3.4.8", "3.4.7", "3.4.12")]
    ReadingTheWeightAdvancesTheNumber,

    [Breaks("3.4.9")]
    ReducedWeightIsNet,

    [Breaks("3.4.9")]
    ReducedWeightFollowsTheDisplay,

    [Breaks("3.4.9")]
    ReducedWeightNeverAtRest,

    [Breaks("3.4.9")]
    ReducedWeightAlwaysAtRest,

    [Breaks("3.4.9")]
    ReducedWeightLacksItsStatus,

    [Breaks("3.4.9")]
    ReducedWeightLacksItsSign,

    [Breaks("3.4.9", "3.4.8")]
    ReducedWeightPutsRestBeforeOverload,

    [Breaks("3.4.9")]
    ReducedWeightAnsweredInFull,

    // Clock and weighing number.
    [Breaks("3.4.10", "3.4.11")]
    DateReadMonthFirst,

    [Breaks("3.4.10")]
    DateReadWithSlashes,

    [Breaks("3.4.10", "3.4.11")]
    TwelveHourClock,

    [Breaks("3.4.10")]
    BasicReadsTheDate,

    [Breaks("3.4.11")]
    BasicWritesTheDate,

    [Breaks("3.4.11")]
    DateWriteSaysDoneButDoesNothing,

    [Breaks("3.4.11")]
    DateWriteKeepsTheYear,

    [Breaks("3.4.11")]
    TakesTheThirtiethOfFebruary,

    [Breaks("3.4.11")]
    TakesTheThirtyFirstOfApril,

    [Breaks("3.4.11")]
    TakesALeapDayInAnyYear,

    [Breaks("3.4.11")]
    TakesMonthZero,

    [Breaks("3.4.11")]
    TakesMonthThirteen,

    [Breaks("3.4.11")]
    TakesHourTwentyFour,

    [Breaks("3.4.11")]
    TakesMinuteSixty,

    [Breaks("3.4.11")]
    TakesSecondSixty,

    [Breaks("3.4.11")]
    DateWriteTakesLetters,

    [Breaks("3.4.11")]
    RefusesLeapDays,

    [Breaks("3.4.11")]
    RefusesEveryDate,

    [Breaks("3.4.11")]
    RefusedDateStillSetsTheTime,

    [Breaks("3.4.12")]
    NumberReadWithoutPadding,

    [Breaks("3.4.12")]
    ReadingTheNumberAdvancesIt,

    [Breaks("3.4.12")]
    BasicLacksTheNumber,

    [Breaks("3.4.13")]
    NumberWriteSaysDoneButDoesNothing,

    [Breaks("3.4.13")]
    NumberKeptInSixteenBits,

    [Breaks("3.4.13")]
    NumberWriteTakesLetters,
}
