namespace Trame.Conformance.Simulation;

/// <summary>Ends a handler that has replied.</summary>
internal sealed class RepliedException : Exception;
