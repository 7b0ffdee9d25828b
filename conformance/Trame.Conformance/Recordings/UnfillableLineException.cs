using Trame.Faults;

namespace Trame.Conformance.Recordings;

/// <summary>A placeholder of a recorded line cannot be filled in.</summary>
internal sealed class UnfillableLineException(Phrase cause) : FormatException(cause.ToString())
{
    public Phrase Cause { get; } = cause;
}
