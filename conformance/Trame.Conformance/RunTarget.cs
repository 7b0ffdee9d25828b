using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance;

/// <summary>What a run judges.</summary>
public sealed class RunTarget
{
    private readonly Func<ConformanceSuite, Connection> _connect;

    private RunTarget(string name, Func<ConformanceSuite, Connection> connect) => (Name, _connect) = (name, connect);

    /// <summary>The generated codecs, and each protocol's own simulator on virtual time. Every case runs.</summary>
    public static RunTarget Simulators { get; } =
        new("the codecs and the built-in simulators", Simulate)
        {
            IsBuiltIn = true,
            Allows = Effect.Destructive,
            HasSoftwareParity = true,
        };

    /// <summary>What reports call it.</summary>
    public string Name { get; }

    internal bool IsBuiltIn { get; private init; }

    internal bool IsDevice => !IsBuiltIn && Recording is null;

    /// <summary>What it lets cases do, whatever the options say.</summary>
    internal Effect? Allows { get; private init; }

    internal DialogueRecording? Recording { get; private init; }

    internal bool HasSoftwareParity { get; private init; }

    /// <summary>A device at the end of a link. The caller keeps the link, and closes it.</summary>
    /// <param name="link">The link.</param>
    /// <param name="name">What reports call it.</param>
    /// <param name="hasSoftwareParity">Whether a byte with bit 7 set goes out with wrong parity, on a link that does not say so itself.</param>
    public static RunTarget Device(ILink link, string name, bool hasSoftwareParity = false) =>
        new(name, _ => new(link, null)) { HasSoftwareParity = hasSoftwareParity || link.Line.HasSoftwareParity };

    /// <summary>A device that could not be reached. Every case is an error, so that there is still a report.</summary>
    public static RunTarget Unreachable(string name, LinkException cause) => new(name, _ => throw cause);

    /// <summary>A recording, in place of the device that it was made with. A case fails at its first difference from it, unless Trame has changed that case since.</summary>
    public static RunTarget Replay(DialogueRecording recording) =>
        new($"the recording {recording.Name}", suite => new(new ReplayLink(recording, suite), null))
        {
            Allows = recording.Allow,
            Recording = recording,
            HasSoftwareParity = recording.HasSoftwareParity,
        };

    /// <summary>A case that needs no device judges the codecs, so it says nothing of any other target.</summary>
    internal bool IsJudgedBy(ConformanceCase candidate) => candidate.NeedsDevice || IsBuiltIn;

    internal Effect AllowUnder(RunOptions options) => Allows ?? options.Allow;

    internal Connection Connect(ConformanceSuite suite) => _connect(suite);

    private static Connection Simulate(ConformanceSuite suite)
    {
        var clock = new VirtualClock();
        ISimulator simulator = suite.CreateSimulator(clock);
        return new(new SimulatedLink(simulator.OpenPort(), clock), simulator is Simulation.DefaultSimulator ? null : simulator);
    }
}
