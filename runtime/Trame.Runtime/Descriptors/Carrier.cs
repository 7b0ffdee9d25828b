namespace Trame.Descriptors;

/// <summary>The field of a frame in which requests or answers travel.</summary>
public sealed record Carrier(TypeDescriptor Frame, string Field);
