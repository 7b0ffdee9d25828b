namespace Trame.Testing.Devices.Signs;

/// <summary>What sets a Générique sign apart.</summary>
public enum SignQuirk
{
    None,

    // The standard promises none of these three.
    TakesOneFrameASegment,
    TakesNoSplitFrame,
    NeverRecoversFromACutFrame,

    // Faults.
    ObeysAnyCarPark,
    ObeysAnyController,
    CountComesBeforeFull,
    ZeroComesBeforeClosed,
    StaysOff,
    ShowsNothing,
}
