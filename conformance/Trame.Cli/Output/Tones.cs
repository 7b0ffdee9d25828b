using Trame.Conformance;

namespace Trame.Cli.Output;

/// <summary>The colours of verdicts and outcomes.</summary>
internal static class Tones
{
    public static Tone Of(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => Tone.Good,
            Verdict.Fail or Verdict.Error => Tone.Bad,
            Verdict.Inconclusive => Tone.Doubtful,
            _ => Tone.Plain,
        };

    public static Tone Of(Outcome outcome) =>
        outcome switch
        {
            Outcome.Passed => Tone.Good,
            Outcome.Partial => Tone.Doubtful,
            _ => Tone.Bad,
        };
}
