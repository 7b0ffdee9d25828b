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
