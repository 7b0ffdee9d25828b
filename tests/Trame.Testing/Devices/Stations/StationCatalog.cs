using Trame.Testing.Devices.Slaves;
using static Trame.Testing.Devices.Stations.StationFault;

namespace Trame.Testing.Devices.Stations;

internal static class StationCatalog
{
    public const string NineUsers =
        "1=DURAND/SECRET 2=DUPONT/MOTUS 3=TOTO/PASS 4=MARTIN/ORAGE 5=PETIT/BRUME 6=ROUX/GIVRE 7=BLANC/NEIGE 8=MOREL/GRELE 9=FAURE/PLUIE";

    private const string UsersWithGaps = "1=DIRCE/K7Q2ZP 4=CRICR/W3XN 9=AREA/H5TTB8LM";
    private const string UserWithoutPassword = "1=DURAND";

    /// <summary>What the firmware of a sign lacks.</summary>
    private static readonly string[] CommandsOfTrafficStations =
    [
        "A",
        "B",
        "M",
        "VA",
        "X",
        "CFA",
        "CFAC",
        "CFC",
        "CFDD",
        "CFLD",
        "CFLT",
        "CFMF",
        "CFPU",
        "CFS",
        "CFV",
        "ST V",
    ];

    /// <summary>With the command's word it fits in a question; with an identification too, it does not.</summary>
    public static (string Name, string Value) ThirtySixSensors { get; } =
        ("CFLD", string.Join(' ', Enumerable.Range(0, 36).Select(sensor => $"{Ascii.Digits(sensor, 1)}=160")));

    private static IEnumerable<(string Name, string Value)> SameForAll =>
        Memory.OpenConfigurations.Select(command => (command, "K=1")).Append(("CFV", "0=1 1=3"));

    public static IEnumerable<TestDevice> Faulty() =>
        BreaksAttribute
            .In<StationFault>()
            .Select(entry =>
                Device($"{entry.Fault}", Revealing(entry.Fault) with { Fault = entry.Fault })
                    .Breaking(entry.Clauses, repaired: Device($"{entry.Fault}Repaired", Revealing(entry.Fault)))
            );

    public static IEnumerable<TestDevice> Sound() =>
        [
            .. SlaveCatalog.Variations.Select(variation => Device(variation.Name, new() { Slave = variation.Build })),
            Device("OtherUsers", new() { Users = "1=ZOE/Z1Z2Z3Z4 2=MARCELLE/Q9 3=AB/75019" }),
            Device("UsersInAnotherOrder", new() { Users = "1=TOTO/MOTUS 2=DURAND/PASS 3=DUPONT/SECRET" }),
            Device("OneUser", new() { Users = "1=DURAND/SECRET" }),
            Device("TwoUsers", new() { Users = "1=DURAND/SECRET 2=DUPONT/MOTUS" }),
            Device("NineUsers", new() { Users = NineUsers }),
            Device("GapsInTheNumbers", new() { Users = UsersWithGaps }),
            Device("NoPassword", new() { Users = UserWithoutPassword }),
            Device("NoPasswordForAnyOfThree", new() { Users = "1=DURAND 2=DUPONT 3=TOTO" }),
            Device(
                "NoPasswordForOneOfThree",
                new() { Users = "1=DURAND/SECRET 2=DUPONT 3=TOTO/PASS", BareIdFindsAUserWithoutPassword = true }
            ),
            Device("UnknownNameIsUserOne", new() { UnknownNameIsUserOne = true }),
            Device("UnknownNameIsUserOneWithTheSwitchOff", new() { UnknownNameIsUserOne = true, SwitchIsOn = false }),
            Device("SwitchOff", new() { SwitchIsOn = false }),
            Device("NothingConfigured", new() { ConfiguredUsers = 0 }),
            Device("EveryUserConfigured", new() { ConfiguredUsers = 9 }),
            Device("ClocksApart", new() { ClockSpread = TimeSpan.FromHours(31) }),
            Device("RefusesBadParameters", new() { OnBadSyntax = Outcome.Refused }),
            Device("SilentOnBadValues", new() { OnBadValue = Outcome.NotUnderstood }),
            Device("DatagramWriteAnswersInFull", new() { DatagramWriteAnswersInFull = true }),
            Device("DirectIdExpires", new() { DirectIdSeconds = 30 }),
            Device("FailedIdKeepsThePreviousOne", new() { FailedIdKeepsThePreviousOne = true }),
            Device("JokerInEveryMode", new() { TakesJokerInEveryMode = true }),
            Device("NoJokerOnMultiLineAnswers", new() { TakesJokerOnMultiLineAnswers = false }),
            Device("ActionsNeedAPassword", new() { ActionsNeedAPassword = true }),
            Device("IgnoresAnswerSuppression", new() { ObeysAnswerSuppression = false }),
            Device("CfidMerges", new() { CfidMerges = true }),
            Device("CfidRefusesIdentification", new() { CfidTakesIdentification = false }),
            Device("CfidHidesPasswords", new() { CfidShowsPasswords = false }),
            Device("ChannelsMerge", new() { ChannelsMerge = true }),
            Device(
                "EverythingMerges",
                new()
                {
                    ChannelsMerge = true,
                    ListsMerge = true,
                    ConfiguredUsers = 9,
                    Settings = [("CFAC", "0/1 4/5"), ("CFS", "K=7 L=8")],
                }
            ),
            Device("OtherChannelsMerge", new() { ChannelsMerge = true, Settings = [("CFV", "4=1 5=3")] }),
            Device("OtherChannelsAndPairs", new() { Settings = [("CFV", "4=1 5=3"), ("CFAC", "0/1 4/5")] }),
            Device("ThirtySixSensors", new() { Settings = [ThirtySixSensors] }),
            Device("SeparatorsInTheStatus", new() { Settings = [("LOC", "A7 NORD"), ("COD", "A,7")] }),
            Device("LocationThatCannotBeWritten", new() { Settings = [("LOC", "SET.IN.THE.FACTORY")] }),
            Device(
                "NineUsersAt300Baud",
                new()
                {
                    Slave = new() { Pace = Pace.Baud300 },
                    Users = NineUsers,
                    ConfiguredUsers = 9,
                }
            ),
            Device("NoPasswordAndFailedIdIsIgnored", new() { Users = UserWithoutPassword, FailedIdKeepsThePreviousOne = true }),
            Device("BareDefaultsWipes", new() { BareDefaultsIsAWrite = true }),
            Device("FieldForms", new() { HasFieldForms = true }),
            Device("LacksTheOperations", new() { Lacks = ["A", "ACT", "B", "M", "TRACE", "VA", "VT", "X"] }),
            Device("SameConfigurationForAll", new() { ConfiguredUsers = 9, Settings = [.. SameForAll] }),
            Device("ConfigurationsThatReadAsPresets", new() { Settings = [("CFA", "Z"), ("CFS", "S")] }),
            Device("OtherStatusKeys", new() { HasOtherStatusKeys = true }),
            Device(
                "AnotherVendor",
                new()
                {
                    Slave = new()
                    {
                        Address = "K4D",
                        BlockData = 60,
                        FillBefore = "\0",
                        SendsEightBitBcc = true,
                    },
                    Users = UsersWithGaps,
                    ClockSpread = TimeSpan.FromHours(-1),
                    OnBadSyntax = Outcome.Refused,
                    DatagramWriteAnswersInFull = true,
                    DirectIdSeconds = 30,
                    CfidMerges = true,
                    BareDefaultsIsAWrite = true,
                    HasOtherStatusKeys = true,
                }
            ),
            Device(
                "LockedOnASlowLine",
                new()
                {
                    Slave = new()
                    {
                        BlockData = 32,
                        FillAfter = "\x7F",
                        Pace = Pace.Baud1200,
                    },
                    Users = NineUsers,
                    SwitchIsOn = false,
                    DirectIdSeconds = 30,
                    ActionsNeedAPassword = true,
                    OnBadValue = Outcome.NotUnderstood,
                }
            ),
        ];

    /// <summary>A station on which the fault shows.</summary>
    private static StationBuild Revealing(StationFault fault) =>
        fault switch
        {
            CfidWriteIgnoresTheSwitch or CfidReadIgnoresTheSwitch or OtherUsersReachableWithTheSwitchOff or JokerIgnoresTheSwitch => new()
            {
                SwitchIsOn = false,
            },
            NinthUserIsPrivileged or JokerOmitsTheNinthUser => new() { Users = NineUsers },
            JokerStopsAtAGap => new() { Users = UsersWithGaps },
            DatagramIdentificationStaysWithoutPasswords => new() { Users = "1=DURAND 2=DUPONT/MOTUS" },
            LockedWriteGoesToTheLastUser => new() { ConfiguredUsers = 9 },
            UserOnesClockSetsAllClocks => new() { Users = NineUsers, ClockSpread = TimeSpan.FromHours(1) },
            LacksTheOption or LacksTheOptionAndLeavesItsClockOpen => new() { Lacks = [.. CommandsOfTrafficStations] },
            NoPasswordNeedsNoId or RefusesABareIdWithoutPasswords => new() { Users = UserWithoutPassword },
            DefaultsWipeTheSensors or DefaultsWipeEveryUser => new() { BareDefaultsIsAWrite = true },
            _ => new(),
        };

    private static TestDevice Device(string name, StationBuild build) =>
        new(
            $"lcr/{name}",
            "lcr",
            new Dictionary<string, string>
            {
                ["address"] = build.Slave.Address,
                ["users"] = build.Users,
                ["switch"] = build.SwitchIsOn ? "on" : "off",
            },
            [],
            time => new Station(build, time)
        );
}
