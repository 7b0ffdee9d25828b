using Trame.Faults;

namespace Trame.Specs.Lcr;

/// <summary>The catalogue of what a client can tell besides the faults of its transport. An id never changes.</summary>
internal static class LcrFaults
{
    public static readonly Phrase Identifying = new("lcr.step.identifying", "identifying");
    public static readonly FaultCode NotIdentified = new("lcr.not_identified", "the station gave no sound reply");
}
