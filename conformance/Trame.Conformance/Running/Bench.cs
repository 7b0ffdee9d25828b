using Trame.Commands;
using Trame.Conformance.Diagnosis;
using Trame.Conformance.Privacy;
using Trame.Conformance.Recordings;
using Trame.Conformance.Tap;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Running;

/// <summary>What every case of a suite shares while it runs against a target, whichever side the kit plays.</summary>
internal sealed class Bench
{
    public required ConfiguredProtocol Spec { get; init; }

    public required RunTarget Target { get; init; }

    public required RunOptions Options { get; init; }

    public required Connection Connection { get; init; }

    /// <summary>The only way to the connection's link.</summary>
    public required TappedLink Link { get; init; }

    public required Censor Censor { get; init; }

    /// <summary>What the probes have returned so far, by the name that they prove.</summary>
    public Dictionary<string, string> Proved { get; } = [];

    /// <summary>What the device streams though nobody has asked it to. That has failed one case, and the others put up with it.</summary>
    public HashSet<TypeDescriptor> RunawayStreams { get; } = [];

    public Protocol Protocol => Spec.Protocol;

    public ProtocolDescriptor Descriptor => Spec.Descriptor;

    public Effect Allow => Target.AllowUnder(Options);

    public TimeSpan Timeout => Target.Recording?.Timeout ?? Options.Timeout;

    public ReplayLink? Replay => Connection.Link as ReplayLink;

    /// <summary>A text without the secrets of the settings, and of the case under way so far.</summary>
    public string Mask(string text)
    {
        Censor.Learn(Link.Log);
        return Censor.Mask(text);
    }

    /// <summary>What a scenario says, masked likewise and in the run's language.</summary>
    public string Tell(Prose words)
    {
        Censor.Learn(Link.Log);
        return Options.Translator.Of(Censor.Mask(Remarks.ScenarioNote.With(words)));
    }

    /// <summary>The result of the case that has just ended, with what the device did instead if it failed.</summary>
    public CaseResult Diagnosed(CaseResult result)
    {
        List<LogEntry> untilItsEnd = [.. Link.Log.SkipLast(result.LinesAfterEnd)];
        Fault? diagnosis = result.Verdict == Verdict.Fail ? new Diagnoser(Spec).Explain(untilItsEnd) : null;
        return diagnosis is null ? result : result with { Diagnosis = Censor.Mask(diagnosis) };
    }
}
