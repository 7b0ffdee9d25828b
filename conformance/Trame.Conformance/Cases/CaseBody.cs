using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>How a case judges. There is a kind of body for each part that the kit can play, and a runner for each.</summary>
internal abstract record CaseBody
{
    /// <summary>The side of the line that is judged, or null when no line is needed.</summary>
    public abstract Sender? UnderTest { get; }
}
