using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>Something that a case expects of the party under test.</summary>
internal abstract record Pattern
{
    /// <summary>The words that follow "expected" when none of some patterns matched.</summary>
    public static Phrase Describe(IEnumerable<Pattern> patterns) => Phrases.AnyOf(patterns.Select(pattern => pattern.Describe()));

    public abstract Phrase Describe();
}
