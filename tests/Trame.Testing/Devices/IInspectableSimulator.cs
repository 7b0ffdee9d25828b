using Trame.Devices;

namespace Trame.Testing.Devices;

/// <summary>A device that can tell a test what a run did to it.</summary>
public interface IInspectableSimulator : ISimulator
{
    /// <summary>The commands that the device carried out, oldest first. Those that it refused are left out.</summary>
    IReadOnlyList<ExecutedCommand> Log { get; }

    /// <summary>The persistent state, one item a line. Clocks are offsets, so the passing of time changes nothing.</summary>
    string Snapshot();
}

/// <summary>A command that a device carried out, without its framing and identification.</summary>
public sealed record ExecutedCommand(string Text, Harm Harm);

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
