namespace Trame.Conformance.Running.AsHost;

/// <summary>The routines that the kit calls as the host, when a spec has one of that name in lower case.</summary>
internal enum Hook
{
    /// <summary>Before the first case, and after one that ends unanswered: tries to get any byte out of the device.</summary>
    Probe,

    /// <summary>After a case that went wrong, or that ends with a <c>send</c>: brings the line back to rest.</summary>
    Settle,

    /// <summary>After the last case, also in a run that was interrupted.</summary>
    Finish,
}
