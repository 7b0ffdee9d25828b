using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Conformance.Running;
using Trame.Conformance.Simulation;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using Trame.Links;

namespace Trame.Conformance;

/// <summary>What a run judges.</summary>
public sealed class RunTarget
{
    private readonly Func<ConfiguredProtocol, Connection> _connect;

    private RunTarget(Phrase description, Func<ConfiguredProtocol, Connection> connect)
    {
        Description = description;
        _connect = connect;
    }

    /// <summary>The generated codecs, and each protocol's own simulator on virtual time. Every case runs.</summary>
    public static RunTarget Simulators { get; } =
        new(Titles.Simulators, Simulate)
        {
            IsBuiltIn = true,
            Allows = Effect.Destructive,
            HasSoftwareParity = true,
        };

    /// <summary>What reports call it.</summary>
    public string Name => Description.ToString();

    /// <summary><see cref="Name"/> as data.</summary>
    internal Phrase Description { get; }

    internal bool IsBuiltIn { get; private init; }

    /// <summary>Whether it is real, so that what is done to it stays.</summary>
    internal bool IsLive => !IsBuiltIn && Recording is null;

    /// <summary>What it lets cases do, whatever the options say.</summary>
    internal Effect? Allows { get; private init; }

    internal DialogueRecording? Recording { get; private init; }

    internal bool HasSoftwareParity { get; private init; }

    /// <summary>A device at the end of a link. The caller keeps the link, and closes it.</summary>
    /// <param name="link">The link.</param>
    /// <param name="name">What reports call it.</param>
    /// <param name="hasSoftwareParity">Whether a byte with bit 7 set goes out with wrong parity, on a link that does not say so.</param>
    public static RunTarget Device(ILink link, string name, bool hasSoftwareParity = false) =>
        new(Phrase.Verbatim(name), _ => new Connection(link)) { HasSoftwareParity = hasSoftwareParity || link.Line.HasSoftwareParity };

    /// <summary>A device that could not be reached. Every case is an error, so that there is still a report.</summary>
    public static RunTarget Unreachable(string name, LinkException cause) => new(Phrase.Verbatim(name), _ => throw cause);

    /// <summary>
    /// A recording, in place of the device that it was made with. A case fails at its first difference from it,
    /// unless Trame has changed that case since.
    /// </summary>
    public static RunTarget Replay(DialogueRecording recording) =>
        new(Titles.Recording.With(recording.Name), spec => new Connection(new ReplayLink(recording, spec, underTest: Sender.Device)))
        {
            Allows = recording.Allow,
            Recording = recording,
            HasSoftwareParity = recording.HasSoftwareParity,
        };

    /// <summary>A case that needs no device judges the codecs, so it says nothing of any other target.</summary>
    internal bool IsJudgedBy(ConformanceCase candidate) => candidate.NeedsDevice || IsBuiltIn;

    internal Effect AllowUnder(RunOptions options) => Allows ?? options.Allow;

    /// <summary>The greatest effect of a case that is run. A recording is asked for all that it has.</summary>
    internal Effect MostRunUnder(RunOptions options) => Recording is null ? AllowUnder(options) : Effect.Destructive;

    internal Connection Connect(ConfiguredProtocol spec) => _connect(spec);

    private static Connection Simulate(ConfiguredProtocol spec)
    {
        var clock = new VirtualClock();
        ISimulator simulator = DefaultSimulator.UnlessProtocolHasOne(spec, clock);

        if (simulator is DefaultSimulator own)
        {
            own.ThrowsMistakes = true;
        }

        // The default simulator has no parts to look at, so for it the operator is asked, as for a device.
        ISimulator? observable = simulator is DefaultSimulator ? null : simulator;
        return new Connection(new SimulatedLink(simulator.OpenPort(), clock), observable);
    }
}
