namespace Trame.Conformance.Recordings;

/// <summary>Unwinds a case that has departed from its recording. The link keeps what the difference was.</summary>
internal sealed class ReplayDifferenceException : Exception;
