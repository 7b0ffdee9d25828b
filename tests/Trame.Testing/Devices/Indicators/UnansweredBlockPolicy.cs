namespace Trame.Testing.Devices.Indicators;

/// <summary>What follows ten seconds without ACK or NAK, which the standard does not say.</summary>
internal enum UnansweredBlockPolicy
{
    SendEot,
    Repeat,
    Forget,
}
