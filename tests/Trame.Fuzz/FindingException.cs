namespace Trame.Fuzz;

/// <summary>An input broke a promise.</summary>
internal sealed class FindingException(string message) : Exception(message);
