using Trame.Testing.Devices.Indicators;
using Trame.Testing.Devices.Senders;
using Trame.Testing.Devices.Slaves;
using Trame.Testing.Devices.Stations;

namespace Trame.Testing.Devices;

/// <summary>Devices written from the standards alone. They share no code with the specs, so they cannot share their mistakes.</summary>
public static class DeviceCatalog
{
    /// <summary>Devices with one mistake each. A run that may do anything to them must fail every one.</summary>
    public static IReadOnlyList<TestDevice> Faulty { get; } = [.. IndicatorCatalog.Faulty(), .. SlaveCatalog.Faulty(), .. StationCatalog.Faulty()];

    /// <summary>Devices that differ only where the standards let them. No case may fail on any.</summary>
    public static IReadOnlyList<TestDevice> Sound { get; } = [.. IndicatorCatalog.Sound(), .. SlaveCatalog.Sound(), .. StationCatalog.Sound()];

    /// <summary>Générique senders with one mistake each.</summary>
    public static IReadOnlyList<TestSender> FaultySenders { get; } = SenderCatalog.Faulty();

    /// <summary>Générique senders with none.</summary>
    public static IReadOnlyList<TestSender> SoundSenders { get; } = SenderCatalog.Sound();

    /// <summary>Finds a faulty or sound device by its name, which makes better theory data than the device does.</summary>
    public static TestDevice Named(string name) => Faulty.Concat(Sound).Single(device => device.Name == name);
}
