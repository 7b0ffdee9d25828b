namespace Trame.Conformance.Profiles;

/// <summary>A case that a device is known to fail.</summary>
/// <param name="Id">The case's id, in which <c>*</c> is any text.</param>
/// <param name="Reason">Why, for the report.</param>
public sealed record KnownFailure(string Id, string Reason);
