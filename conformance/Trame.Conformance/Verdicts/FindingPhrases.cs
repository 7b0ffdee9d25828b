using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>The catalogue of the sentences that tell a finding. An id never changes.</summary>
internal static class FindingPhrases
{
    public static readonly Phrase Mismatch = new("finding.mismatch", "Expected {0}, found {1}.");
    public static readonly Phrase MismatchAfter = new("finding.mismatch_after", "After {2}: expected {0}, found {1}.");
    public static readonly Phrase TwoSentences = new("finding.two_sentences", "{0} {1}");
}
