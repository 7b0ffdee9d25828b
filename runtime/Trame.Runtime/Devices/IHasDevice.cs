namespace Trame.Devices;

/// <summary>A simulator that may have something to send while its ports wait, or may change their speed.</summary>
internal interface IHasDevice
{
    SimulatedDevice Device { get; }
}
