using Trame.Testing.Devices.Stations;
using static Trame.Testing.Devices.Slaves.SlaveFault;

namespace Trame.Testing.Devices.Slaves;

internal static class SlaveCatalog
{
    /// <summary>Small enough that the block numbers of <c>ST ID=*</c> wrap twice.</summary>
    private static readonly SlaveBuild SmallBlocks = new() { BlockData = 24 };

    /// <summary>The sound ways to transmit. LCR travels on each, so the station catalogue has them too.</summary>
    public static IEnumerable<(string Name, SlaveBuild Build)> Variations { get; } =
    [
        ("Default", new()),
        ("OtherAddress", new() { Address = "Z9x" }),
        ("NumericAddress", new() { Address = "111" }),
        ("SmallBlocks", SmallBlocks),
        ("TinyBlocks", new() { BlockData = 5 }),
        ("EmptyLastBlock", new() { EndsWithAnEmptyBlock = true }),
        ("NulFill", new() { FillBefore = "\0\0\0", FillAfter = "\0" }),
        ("DelFill", new() { FillBefore = "\x7F\x7F", FillAfter = "\x7F\x7F" }),
        ("EightBitBcc", new() { SendsEightBitBcc = true }),
        ("NoBackspace", new() { Erases = false }),
        ("DropsUnfinishedMessages", new() { CharacterTimeOutSeconds = 5 }),
        ("SeparatorBeforeTheAnswer", new() { SeparatorBeforeAnswer = ",", BlockData = 248 }),
        (
            "SeparatorBeforeEachBlock",
            new()
            {
                SeparatorBeforeAnswer = " ",
                SeparatorBeforeBlock = " ",
                BlockData = 40,
            }
        ),
        ("CannotRepeatTheLastBlock", new() { RepeatsTheLastBlock = false }),
        ("DrivesFlowControl", new() { DrivesFlowControl = true }),
        ("SlowDelivery", new() { Pace = Pace.Baud300 }),
        (
            "RadioModem",
            new()
            {
                Address = "R7K",
                BlockData = 40,
                FillBefore = "\x7F\0\x7F",
                FillAfter = "\0\0",
                SendsEightBitBcc = true,
                Pace = Pace.Baud1200,
            }
        ),
    ];

    public static IEnumerable<TestDevice> Faulty() =>
        BreaksAttribute
            .In<SlaveFault>()
            .Select(entry =>
                Device($"{entry.Fault}", new() { Slave = Revealing(entry.Fault) with { Fault = entry.Fault } })
                    .Breaking(entry.Clauses, repaired: Device($"{entry.Fault}Repaired", new() { Slave = Revealing(entry.Fault) }))
            );

    public static IEnumerable<TestDevice> Sound() =>
        [
            .. Variations.Select(variation => Device(variation.Name, new() { Slave = variation.Build })),
            Device("SilentOnTheEmptyQuestion", new() { Slave = new() { KnowsTheEmptyQuestion = false } }),
            Device("SharesItsLine", new() { Slave = new() { SharesItsLine = true } }),
            Device("LongAnswerFitsOneBlock", new() { Users = "1=DURAND/SECRET" }),
            Device("NineUsers", new() { Users = StationCatalog.NineUsers }),
            Device("DatagramWriteAnswersInFull", new() { DatagramWriteAnswersInFull = true }),
            Device("RefusesBadParameters", new() { OnBadSyntax = Outcome.Refused }),
            Device("SilentOnBadValues", new() { OnBadValue = Outcome.NotUnderstood }),
            Device("StatusChangesBetweenReads", new() { HasOtherStatusKeys = true }),
        ];

    private static SlaveBuild Revealing(SlaveFault fault) =>
        fault is WrapsAfterBlockEight or WrapsToBlockOne or NeverWraps or KeepsTheBccPrintable ? SmallBlocks : new();

    private static TestDevice Device(string name, StationBuild build)
    {
        var settings = new Dictionary<string, string> { ["address"] = build.Slave.Address };
        if (build.Slave.SharesItsLine)
        {
            settings["modes"] = "BASE TEST";
        }

        return new($"nfp99302/{name}", "nfp99302", settings, [], time => new Station(build, time));
    }
}
