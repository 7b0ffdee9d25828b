namespace Trame.Conformance.Running;

/// <summary>Something that a case expects of a device.</summary>
internal abstract record Pattern;
