using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

internal static class IndicatorCatalog
{
    private static readonly IndicatorBuild AsPrinted = new()
    {
        WeightWidth = 5,
        ReducedWeightWidth = 5,
        Unit = 'k',
        Written = "0",
    };
    private static readonly IndicatorBuild Empty = new()
    {
        Gross = 0,
        Tare = 0,
        ShowsNet = false,
    };
    private static readonly IndicatorBuild Underloaded = Empty with { Gross = -200 };

    public static IEnumerable<TestDevice> Faulty() =>
        BreaksAttribute
            .In<IndicatorFault>()
            .Select(entry =>
                Device($"{entry.Fault}", Revealing(entry.Fault) with { Fault = entry.Fault })
                    .Breaking(entry.Clauses, repaired: Device($"{entry.Fault}Repaired", Revealing(entry.Fault)))
            );

    public static IEnumerable<TestDevice> Sound() =>
        [
            Device("Default", new()),
            Device("AsPrinted", AsPrinted),
            Device("Basic", new() { IsBasic = true }),
            Device("BasicSilentOnWhatItLacks", new() { IsBasic = true, OnUnknownCommand = UnknownCommandReply.Silence }),
            Device("BasicRefusingWhatItLacks", new() { IsBasic = true, OnUnknownCommand = UnknownCommandReply.Refusal }),
            Device("StationZero", new() { Station = '0' }),
            Device("StationNine", new() { Station = '9' }),
            Device("NoCrLf", new() { LineEnd = "" }),
            Device("BusyLine", new() { BusyBids = 2 }),
            Device("ReadyAtTheTenthBid", new() { BusyBids = 9 }),
            Device("MissesTheFirstBid", new() { MissedBids = 1 }),
            Device("SlowDelivery", new() { Pace = Pace.Baud300 }),
            Device("RepliesAfterThreeSeconds", new() { Pace = new(TimeSpan.FromSeconds(3), TimeSpan.Zero) }),
            Device("BlocksForThreeSecondsOverEachReply", new() { SecondsOverEachReply = 3 }),
            Device("AnswersAfterNineSeconds", new() { SecondsBeforeAnAnswer = 9 }),
            Device("RefusesUnknownCommandsLate", new() { SecondsBeforeAnAnswer = 3, OnUnknownCommand = UnknownCommandReply.Refusal }),
            Device("GrossClearsTheTare", new() { ClearsTheTareOnGross = true }),
            Device(
                "GrossClearsATareThatTheKitSet",
                new()
                {
                    ClearsTheTareOnGross = true,
                    Tare = 0,
                    ShowsNet = false,
                }
            ),
            Device("NumberWriteTakesSevenDigits", new() { IgnoresASeventhDigit = true, NeverLowersItsNumber = true }),
            Device("WeighsANegativeLoad", Underloaded with { WeighsANegativeLoad = true }),
            Device("SilentOnUnknownCommands", new() { OnUnknownCommand = UnknownCommandReply.Silence }),
            Device("RefusesUnknownCommands", new() { OnUnknownCommand = UnknownCommandReply.Refusal }),
            Device("AcknowledgesAnUnknownCommandBeforeItsNak", new() { OnUnknownCommand = UnknownCommandReply.AckThenNak }),
            Device("RepeatsAnUnansweredBlock", new() { OnUnansweredBlock = UnansweredBlockPolicy.Repeat }),
            Device("ForgetsAnUnansweredBlock", new() { OnUnansweredBlock = UnansweredBlockPolicy.Forget }),
            Device("FiveDigitWeights", new() { WeightWidth = 5, ReducedWeightWidth = 5 }),
            Device("SixDigitWeighings", new() { WeighingWidth = 6 }),
            Device("SpacePaddedWeights", new() { WeightPad = ' ' }),
            Device("LowerCaseUnit", new() { Unit = 'k' }),
            Device(
                "DecimalPoint",
                new()
                {
                    DigitsBeforePoint = 4,
                    Gross = 12_345,
                    FixedZeros = 0,
                    Progression = 5,
                }
            ),
            Device("Tonnes", new() { DigitsBeforePoint = 3, Unit = 'T' }),
            Device("StepOfTwenty", new() { Progression = 2, Tare = 1_060 }),
            Device(
                "StepOfFiveHundred",
                new()
                {
                    FixedZeros = 2,
                    Progression = 5,
                    Tare = 1_500,
                }
            ),
            Device("WritesAnswerZero", new() { Written = "0" }),
            Device("AlwaysRefusesLoadCommands", new() { RefusesLoadCommands = true }),
            Device("RefusesManualTares", new() { RefusesManualTares = true }),
            Device("TareBeyondWhatXTakes", new() { Gross = 50_050, Tare = 50_050 }),
            Device("TareOffItsStep", new() { Tare = 1_053 }),
            Device(
                "TareInKilogramsUnderTonnes",
                new()
                {
                    DigitsBeforePoint = 4,
                    Unit = 'T',
                    FixedZeros = 0,
                    ManualTareUnit = 0.1m,
                }
            ),
            Device(
                "TareInKilogramsUnderDecimals",
                new()
                {
                    DigitsBeforePoint = 5,
                    FixedZeros = 0,
                    Tare = 1_055,
                    ManualTareUnit = 10,
                }
            ),
            Device("VendorCommand", new() { HasAVendorCommand = true }),
            Device("NeverLowersItsNumber", new() { NeverLowersItsNumber = true }),
            Device("ZeroesAnyLoad", new() { ZeroRange = 50_000 }),
            Device("TareLeavesTheDisplay", new() { TareShowsNet = false, ShowsNet = false }),
            Device("UnstableLoad", new() { IsMoving = true }),
            Device(
                "LoadAtRestAfterTwelveSeconds",
                new()
                {
                    IsMoving = true,
                    ComesToRest = true,
                    RestWaitSeconds = 12,
                }
            ),
            Device("LoadNeverAtRest", new() { IsMoving = true, RestWaitSeconds = null }),
            Device("EmptyScale", Empty),
            Device("NearlyEmptyScale", Empty with { Gross = 40 }),
            Device("NegativeNet", new() { Gross = 500 }),
            Device("Underloaded", Underloaded),
            Device("Overloaded", new() { Gross = 50_500 }),
            Device("ConverterOutOfRange", new() { IsOutOfRange = true }),
            Device("FlatBattery", new() { SelfTest = "00010" }),
            Device("NumberAboutToWrap", new() { WeighingNumber = 999_999 }),
            Device("NumberWrapsToOne", new() { WeighingNumber = 999_999, LowestNumber = 1 }),
            Device("StoresTheNextNumber", new() { StoresNextNumber = true }),
            Device("ClockYearsBehind", new() { ClockOffset = TimeSpan.FromDays(-9_000.3) }),
            Device("OldSlowAndBusy", AsPrinted with { Station = '7', LineEnd = "", WeightPad = ' ', BusyBids = 3, Pace = Pace.Baud1200 }),
            Device(
                "BasicInTonnesAndInMotion",
                AsPrinted with
                {
                    IsBasic = true,
                    Station = '1',
                    Unit = 't',
                    DigitsBeforePoint = 2,
                    IsMoving = true,
                    OnUnknownCommand = UnknownCommandReply.Silence,
                    OnUnansweredBlock = UnansweredBlockPolicy.Repeat,
                }
            ),
        ];

    /// <summary>A model or a load on which the fault shows, with no operator to change the load.</summary>
    private static IndicatorBuild Revealing(IndicatorFault fault) =>
        fault switch
        {
            BasicWeighs or BasicReadsTheDate or BasicWritesTheDate or BasicLacksTheNumber => new() { IsBasic = true },
            SendsEotWhenNotReady => new() { BusyBids = 1 },
            ReducedWeightLacksItsSign => Underloaded,
            WeighsOutOfRange => new() { IsOutOfRange = true },
            ReducedWeightPutsRestBeforeOverload or OverloadNeverShown => new() { Gross = 50_500 },
            MotionShownAsM or ReducedWeightAlwaysAtRest or MotionNeverShown or WeighsAMovingLoad => new() { IsMoving = true },
            PointLeftOut => new() { DigitsBeforePoint = 3 },
            MotionHidesAnOverload => new() { Gross = 50_500, IsMoving = true },
            MotionHidesAnUnderload => Underloaded with { IsMoving = true },
            OverloadHidesTheConverter => new() { Gross = 50_500, IsOutOfRange = true },
            ZeroFlagNeverSet => new() { Gross = 40 },

            // These do not show until the kit sets a tare.
            ReducedWeightFollowsTheDisplay or WeighingSwapsGrossAndNet => new() { Tare = 0, ShowsNet = false },
            _ => new(),
        };

    private static TestDevice Device(string name, IndicatorBuild build) =>
        new(
            $"comidx/{name}",
            "comidx",
            new Dictionary<string, string> { ["station"] = $"{build.Station}", ["model"] = build.IsBasic ? "basic" : "solo" },
            [],
            time => new Indicator(build, time)
        );
}
