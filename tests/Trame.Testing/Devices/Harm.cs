namespace Trame.Testing.Devices;

/// <summary>What a command can do to a device.</summary>
public enum Harm
{
    /// <summary>It changes nothing that lasts.</summary>
    None,

    /// <summary>It changes the device's state.</summary>
    Write,

    /// <summary>It can wipe, lock out or cut off the device, touches a legal record, or does what nothing is known to undo.</summary>
    Destructive,
}
