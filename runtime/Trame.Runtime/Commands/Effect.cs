namespace Trame.Commands;

/// <summary>What a command or a case can do to a device, from the least to the most.</summary>
public enum Effect
{
    /// <summary>It changes nothing.</summary>
    Read,

    /// <summary>It changes a setting, a counter or a display.</summary>
    Write,

    /// <summary>It can wipe the device, lock its users out or cut its line.</summary>
    Destructive,
}
