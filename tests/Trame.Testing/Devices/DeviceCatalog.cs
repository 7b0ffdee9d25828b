using Trame.Testing.Devices.Indicators;
using Trame.Testing.Devices.Senders;
using Trame.Testing.Devices.Slaves;
using Trame.Testing.Devices.Stations;

namespace Trame.Testing.Devices;

/// <summary>Devices written from the standards alone. They share no code with the specs, so they cannot share their mistakes.</summary>
public static class DeviceCatalog
{
    private static readonly Dictionary<string, string> WhyDoubtful = new()
    {
        ["comidx/KeepsTheLineWhenAnotherStationIsCalled"] =
            "A host releases the line before it calls another station; clause 3.1, which might say more, is lost.",
        ["comidx/ZeroFlagUnderLoad"] = "\"Zéro correct\" may mean that the zero is sound, and not that the scale is empty.",
        ["comidx/FixedZerosAreNotZeros"] = "The fixed zeros may describe the display only.",
        ["nfp99302/TakesInformationForASelection"] = "The standard binds only the master not to send a block unannounced.",
        ["nfp99302/TakesEtbAsTheEndOfASelection"] = "Clause 6 gives ETB and ETX as the ends of any message.",
        ["nfp99302/NulFillSpoilsATerminalQuestion"] = "A TERMINAL question has no start of message for fill to stand before.",
        ["nfp99302/OldAnswerOutlivesASelectionOfAnotherStation"] = "The standard does not say whose selection cancels an answer.",
        ["lcr/LacksStLcom"] = "Only NF P 99-344 says what parameters it needs.",
        ["lcr/DatagramPasswordOutlivesItsCommand"] = "The examples show that a parameter ends with its command, and no datagram.",
        ["lcr/DatagramIdentificationStays"] = "The standard does not say how long the identification of a datagram lasts.",
        ["lcr/DatagramIdentificationStaysWithoutPasswords"] = "The same, on a station whose user 1 has no password.",
        ["lcr/AppliesTheAllowedPartOfARefusedWrite"] = "The standard forbids only that the reserved parameter is applied.",
        ["lcr/InitZtSparesOtherUsers"] = "Clause 6.7.5, on what INIT resets, is lost.",
    };

    private static readonly IReadOnlyList<TestDevice> WithAMistake =
    [
        .. IndicatorCatalog.Faulty(),
        .. SlaveCatalog.Faulty(),
        .. StationCatalog.Faulty(),
    ];

    /// <summary>Devices with one mistake each. A run that may do anything to them must fail every one.</summary>
    public static IReadOnlyList<TestDevice> Faulty { get; } = [.. WithAMistake.Where(device => !WhyDoubtful.ContainsKey(device.Name))];

    /// <summary>Devices with one oddity each that the standards do not clearly forbid. To fail one would be a guess.</summary>
    public static IReadOnlyList<TestDevice> Doubtful { get; } = [.. WithAMistake.Except(Faulty)];

    /// <summary>Devices that differ only where the standards let them. No case may fail on any.</summary>
    public static IReadOnlyList<TestDevice> Sound { get; } =
    [.. IndicatorCatalog.Sound(), .. SlaveCatalog.Sound(), .. StationCatalog.Sound()];

    /// <summary>Générique senders with one mistake each.</summary>
    public static IReadOnlyList<TestSender> FaultySenders { get; } = SenderCatalog.Faulty();

    /// <summary>Générique senders with none.</summary>
    public static IReadOnlyList<TestSender> SoundSenders { get; } = SenderCatalog.Sound();

    /// <summary>Finds a faulty or sound device by its name, which makes better theory data than the device does.</summary>
    public static TestDevice Named(string name) => WithAMistake.Concat(Sound).Single(device => device.Name == name);
}
