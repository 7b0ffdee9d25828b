using Trame.Conformance.Cases;
using Trame.Conformance.Privacy;
using Trame.Conformance.Recordings;
using Trame.Conformance.Safety;
using Trame.Conformance.Tap;
using Trame.Conformance.Values;
using Trame.Links;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Sets up the bench on which the kit is the host: with the gate between it and the device.</summary>
internal static class HostBench
{
    /// <exception cref="LinkException">The device cannot be reached.</exception>
    public static Bench Connect(SuitePlan plan, RunTarget target, RunOptions options, Censor censor)
    {
        Connection connection = target.Connect(plan.Spec);
        SafetyGate? gate = GateFor(plan.Spec, connection, target, options);
        bool framesEndInSilence = plan.Spec.Descriptor.Types.Any(type => type.Traits.EndsInSilence);
        var link = new TappedLink(connection.Link, plan.Trailers, gate) { FramesEndInSilence = framesEndInSilence };
        link.Pacing.Trailers = plan.Spec.Descriptor.DeviceTrailers;
        link.Pacing.Fill = plan.Spec.Descriptor.Fill;
        link.Counter.Recorded = connection.Link is ReplayLink replay ? () => replay.NextInput(InputKind.Sequence) : null;
        return new Bench
        {
            Spec = plan.Spec,
            Target = target,
            Options = options,
            Connection = connection,
            Link = link,
            Censor = censor,
        };
    }

    /// <summary>A gate like that of the bench's link, which has seen nothing yet. Null if that link has none.</summary>
    public static SafetyGate? FreshGate(Bench bench) => GateFor(bench.Spec, bench.Connection, bench.Target, bench.Options);

    /// <summary>
    /// A recording cannot be harmed. It passes the gate only if its run passed the same one, so that the same cases stop.
    /// </summary>
    private static SafetyGate? GateFor(ConfiguredProtocol spec, Connection connection, RunTarget target, RunOptions options) =>
        connection.Link is ReplayLink { HasTodaysCases: false }
            ? null
            : new SafetyGate(spec.Protocol, target.AllowUnder(options), target.HasSoftwareParity);
}
