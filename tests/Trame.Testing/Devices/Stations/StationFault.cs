namespace Trame.Testing.Devices.Stations;

/// <summary>Mistakes in a multi-user LCR station.</summary>
internal enum StationFault
{
    None,

    [Breaks("6.1.2")]
    LacksTheOption,

    /// <summary>Like one vendor's firmware: it lacks the option, and anyone may set its clock.</summary>
    [Breaks("6.7")]
    LacksTheOptionAndLeavesItsClockOpen,

    // Identification.
    [Breaks("6.2", "6.2.1", "6.2.2", "6.2.3")]
    DirectPasswordNeedsItsIdentifier,

    [Breaks("6.2.1", "6.2.2", "6.2.3")]
    LacksDatagramMode,

    [Breaks("6.2.1", "6.2.2")]
    DatagramTakesOnlyOneWord,

    [Breaks("6.1.2", "6.2.1", "6.2.2")]
    ParameterTakesOnlyOneWord,

    [Breaks("6.2", "6.2.2", "6.7")]
    AnyPasswordFitsAnIdentifier,

    [Breaks("6.2", "6.2.2", "6.7")]
    AnyPasswordFitsInParameterMode,

    [Breaks("6.2", "6.2.2", "6.7")]
    AnotherUsersPasswordFits,

    [Breaks("6.2", "6.2.2", "6.7")]
    PasswordOverridesAWrongIdentifier,

    [Breaks("6.2", "6.2.2", "6.7")]
    StartOfAPasswordFits,

    [Breaks("6.2", "6.2.2", "6.7")]
    PasswordWithASuffixFits,

    [Breaks("6.2", "6.2.2", "6.7")]
    UnknownWordUnlocksUserOne,

    [Breaks("6.2", "6.2.2", "6.2.3", "6.7")]
    DirectIdentifierUnlocks,

    [Breaks("6.2", "6.2.2", "6.2.3", "6.7")]
    ParameterIdentifierUnlocks,

    [Breaks("6.2", "6.2.2", "6.2.3", "6.7")]
    DatagramIdentifierUnlocks,

    [Breaks("6.2", "6.2.2", "6.7")]
    ThirdIdentifierUnlocks,

    [Breaks("6.2", "6.2.2", "6.7")]
    BareIdUnlocks,

    [Breaks("6.1.2", "6.2", "6.2.2", "6.7")]
    UnlockedWithoutIdentification,

    [Breaks("6.2.2")]
    NoPasswordNeedsNoId,

    [Breaks("6.2.2")]
    RefusesABareIdWithoutPasswords,

    [Breaks("6.1.2", "6.2", "6.2.2", "6.7")]
    ParameterPasswordOutlivesItsCommand,

    [Breaks("6.1.2", "6.2", "6.2.2", "6.7")]
    DatagramPasswordOutlivesItsCommand,

    [Breaks("6.1.2", "6.2", "6.2.1", "6.2.3", "6.4")]
    ParameterIdentifierOutlivesItsCommand,

    [Breaks("6.1.2", "6.2", "6.2.2", "6.4", "6.7")]
    ParameterIdentificationStays,

    [Breaks("6.1.2", "6.2", "6.2.2", "6.4", "6.7")]
    DatagramIdentificationStays,

    [Breaks("6.1.2", "6.2", "6.2.2", "6.4", "6.7")]
    DatagramIdentificationStaysWithoutPasswords,

    [Breaks("6.1.2", "6.2", "6.2.1", "6.2.2")]
    DirectIdLastsOneCommand,

    [Breaks("6.1.2", "6.2", "6.2.1", "6.2.3")]
    DirectIdOverridesTheParameter,

    [Breaks("6.2", "6.2.2", "6.2.3", "6.7")]
    DirectPasswordUnlocksADatagram,

    [Breaks("6.2", "6.2.2", "6.7")]
    StaysUnlockedForTheNextUser,

    [Breaks("6.1.2", "6.2", "6.2.1", "6.7.8")]
    ReadsIgnoreTheDirectId,

    [Breaks("6.1.2", "6.2.3", "6.4", "6.7.8")]
    DefaultsToTheLastUser,

    [Breaks("6.1.2", "6.2.3", "6.4", "6.7.8")]
    ReadsNeedIdentification,

    [Breaks("4", "6.1.2", "6.8")]
    OperationsNeedIdentification,

    // Rights.
    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    AnyUserWritesCfac,

    [Breaks("4", "5.1.2", "6.7.2")]
    AnyUserWritesCfdd,

    [Breaks("4", "5.1.2", "6.7.2")]
    AnyUserWritesCfld,

    [Breaks("4", "5.1.2", "6.7.2")]
    AnyUserWritesSetu,

    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    AnyUserWritesCod,

    [Breaks("4", "5.1.2", "6.7.2")]
    AnyUserWritesBat,

    [Breaks("4", "5.1.2", "6.7.2")]
    AnyUserWritesEol,

    [Breaks("4", "5.1.2", "6.7.2")]
    AnyUserRunsInit,

    [Breaks("4", "5.1.2", "6.7.2")]
    AnyUserRunsInitZt,

    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    SecondUserIsPrivileged,

    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    ThirdUserIsPrivileged,

    [Breaks("4", "5.1.2", "6.7.2")]
    NinthUserIsPrivileged,

    [Breaks("4", "5.1.2", "6.7.2")]
    DatagramSkipsThePrivilegeCheck,

    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    DirectModeSkipsThePrivilegeCheck,

    [Breaks("4", "5.1.2", "6.7.2")]
    ChecksOnlyTheFirstStatusParameter,

    [Breaks("4", "5.1.2", "6.7.2")]
    AppliesTheAllowedPartOfARefusedWrite,

    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    RefusesAReservedWriteButAppliesIt,

    [Breaks("4", "5.1.2", "6.7.2")]
    RefusesCfddButAppliesIt,

    [Breaks("6.2", "6.2.2", "6.2.3", "6.7")]
    RefusesALockedWriteButAppliesIt,

    [Breaks("6.2", "6.2.2", "6.2.3", "6.7")]
    LockedWriteGoesToTheLastUser,

    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    AcknowledgesAReservedWriteWithoutApplyingIt,

    [Breaks("4", "5.1.2", "6.7.2", "6.7.2.1")]
    SilentOnAReservedWrite,

    [Breaks("4", "6.2", "6.2.2", "6.7", "6.7.3")]
    ClockNeedsNoPassword,

    [Breaks("4", "6.2", "6.2.2", "6.7", "6.7.3")]
    DateAliasNeedsNoPassword,

    [Breaks("4", "6.2", "6.2.2", "6.7")]
    LocNeedsNoPassword,

    [Breaks("4", "6.2", "6.2.2", "6.7", "6.7.2")]
    CfldNeedsNoPassword,

    [Breaks("4", "6.2", "6.2.2", "6.7", "6.7.2")]
    InitNeedsNoPassword,

    [Breaks("4", "6.7.3")]
    OnlyUserOneSetsTheClock,

    [Breaks("4", "6.2.3", "6.7.8")]
    OnlyUserOneWritesCfv,

    [Breaks("4")]
    OnlyUserOneWritesNst,

    [Breaks("4", "6.7.2.1")]
    OnlyUserOneReadsSetu,

    [Breaks("4")]
    OnlyUserOneReadsCfdd,

    [Breaks("4", "6.8")]
    OnlyUserOneReadsTraces,

    [Breaks("4", "6.1.2", "6.7.8")]
    CfsReadNeedsAPassword,

    // Commands.
    [Breaks("4", "6.7.3")]
    LacksTheDateAlias,

    [Breaks("4")]
    LacksCfpu,

    [Breaks("4")]
    OnlyUserOneWritesCfs,

    [Breaks("6.2.2", "6.7")]
    CfaNeedsNoPassword,

    [Breaks("4")]
    LacksStLcom,

    [Breaks("4")]
    RefusesTheEmptyCommandToOthers,

    [Breaks("6.2.3", "6.3")]
    WriteAnswersWithTheOldConfiguration,

    [Breaks("6.2.2", "6.2.3", "6.7.2.1")]
    DatagramWriteIsNotApplied,

    [Breaks("6.2.3", "6.3", "6.7.3")]
    TakesTheThirtiethOfFebruary,

    [Breaks("6.2.3", "6.5", "6.7.3")]
    FourDigitYear,

    [Breaks("5.2", "6.7.2", "6.7.2.1")]
    SetuAlwaysSetsPortOne,

    [Breaks("6.5", "6.7.2.1")]
    SetuLinesJoinedByCrLf,

    [Breaks("6.5", "6.7.2.1")]
    StatusAnswerStartsWithSt,

    // What is private and what is common.
    [Breaks("5", "6.2.3", "6.7.8")]
    CfvIsShared,

    [Breaks("5", "6.7.8")]
    UsersTwoAndThreeShareCfv,

    [Breaks("5", "6.2.3", "6.7.8")]
    DatagramWritesGoToUserOne,

    [Breaks("5", "6.7.3")]
    ClockIsShared,

    [Breaks("5", "6.7.3")]
    UserOnesClockSetsAllClocks,

    [Breaks("4", "5", "6.7.2.1", "6.7.8")]
    LocIsShared,

    [Breaks("4", "5", "6.7.2.1", "6.7.8")]
    NstIsShared,

    [Breaks("6.7.2", "6.7.2.1")]
    CfacIsPrivate,

    [Breaks("6.7.2")]
    CfddIsPrivate,

    [Breaks("6.7.2", "6.7.2.1")]
    CfldIsPrivate,

    [Breaks("5.2", "6.7.2", "6.7.2.1")]
    SetuIsPrivate,

    [Breaks("6.7.2", "6.7.2.1")]
    CodIsPrivate,

    [Breaks("6.7.2")]
    EolIsPrivate,

    [Breaks("6.7.4")]
    DefaultsWipeTheSensors,

    [Breaks("5", "6.7.4")]
    DefaultsWipeEveryUser,

    [Breaks("5.1.2")]
    InitZtSparesOtherUsers,

    [Breaks("5.1.2")]
    InitZtDoesNothing,

    [Breaks("6.7.4")]
    DefaultsDoNothing,

    // The joker.
    [Breaks("6.1.2", "6.2.3", "6.5", "6.7.8")]
    LacksTheJoker,

    [Breaks("6.1.2", "6.5", "6.7.8")]
    NoJokerOnCfdd,

    [Breaks("6.1.2", "6.5", "6.7.8")]
    NoJokerOnCff,

    [Breaks("6.6")]
    JokerOnVa,

    [Breaks("6.6")]
    JokerOnTrace,

    [Breaks("6.6")]
    JokerOnM,

    [Breaks("6.1.2", "6.6")]
    JokerOnVt,

    [Breaks("6.1.2", "6.7")]
    JokerWritesForEveryone,

    [Breaks("6.2.3", "6.5")]
    JokerLinesJoinedByCrLf,

    [Breaks("6.2.3", "6.5")]
    JokerLinesInReverse,

    [Breaks("6.2.3", "6.5")]
    JokerLinesByName,

    [Breaks("6.2.3", "6.5")]
    JokerSkipsUnconfiguredUsers,

    [Breaks("6.5")]
    JokerLinesInTheOrderOfCfid,

    [Breaks("6.5")]
    JokerStopsAtAGap,

    [Breaks("5.1.1", "6.5")]
    JokerOmitsTheNinthUser,

    [Breaks("6.2.3", "6.5")]
    JokerLinesLackTheIdentifier,

    [Breaks("6.2.3", "6.5")]
    JokerLinesEndWithTheIdentifier,

    [Breaks("6.2.3", "6.5")]
    JokerLinesShowThePassword,

    [Breaks("6.1.2", "6.2.3", "6.5", "6.7.8")]
    JokerRepeatsUserOne,

    [Breaks("6.5", "6.7.2.1")]
    JokerGivesOneLineForCommonSettings,

    // The table of users.
    [Breaks("5.1.1")]
    HoldsOnlyEightUsers,

    [Breaks("6.7.1")]
    TakesTwoEqualIdentifiers,

    [Breaks("6.7.1")]
    TakesTwoEqualPasswords,

    [Breaks("6.7.1")]
    TakesAPasswordEqualToItsIdentifier,

    [Breaks("6.7.1")]
    TakesAPasswordEqualToAnotherIdentifier,

    [Breaks("6.7.1")]
    RefusesADuplicateButAppliesIt,

    [Breaks("5.1.1", "6.7.1")]
    CfidKeepsOldPasswords,

    [Breaks("4", "6.1.2", "6.7.1")]
    CfidNeedsAPassword,

    [Breaks("4", "6.7.1")]
    CfidWriteIgnoresTheSwitch,

    [Breaks("4", "6.7.1")]
    CfidReadIgnoresTheSwitch,

    [Breaks("6.7.1")]
    OtherUsersReachableWithTheSwitchOff,

    [Breaks("6.5", "6.7.1")]
    JokerIgnoresTheSwitch,
}
