using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Conformance.Safety;

namespace Trame.Conformance.Running;

/// <summary>What every case of a suite shares while it runs against a target.</summary>
internal sealed class Bench
{
    public Bench(ConformanceSuite suite, RunTarget target, RunOptions options, Censor censor, Journal? journal)
    {
        (Suite, Target, Options, Censor, Journal) = (suite, target, options, censor, journal);
        Connection = target.Connect(suite);
        SafetyGate? gate = IsGated ? new(suite.Protocol, Allow, target.HasSoftwareParity) : null;
        Link = new(Connection.Link, suite.Trailers, gate);
        Link.Pacing.Trailers = suite.Descriptor.DeviceTrailers;
        Link.Pacing.Fill = suite.Descriptor.Fill;
    }

    public ConformanceSuite Suite { get; }

    public RunTarget Target { get; }

    public RunOptions Options { get; }

    public Connection Connection { get; }

    public TappedLink Link { get; }

    public Censor Censor { get; }

    public Journal? Journal { get; }

    public Effect Allow => Target.AllowUnder(Options);

    public TimeSpan Timeout => Target.Recording?.Timeout ?? Options.Timeout;

    public ReplayLink? Replay => Connection.Link as ReplayLink;

    /// <summary>A recording cannot be harmed. It passes the gate only if its run passed the same one, so that the same cases stop.</summary>
    public bool IsGated => Replay?.HasTodaysCases != false;

    /// <summary>A text without the secrets of the settings, and of the case under way so far.</summary>
    public string Mask(string text)
    {
        Censor.Learn(Link.Log);
        return Censor.Mask(text);
    }
}
