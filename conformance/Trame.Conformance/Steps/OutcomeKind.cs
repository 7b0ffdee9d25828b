namespace Trame.Conformance.Steps;

/// <summary>The sorts of reply that a step can expect without naming their bytes. A scenario writes them in lower case.</summary>
internal enum OutcomeKind
{
    Silence,
    Done,
    Refused,
    Data,

    /// <summary>Anything but silence.</summary>
    Any,
}
