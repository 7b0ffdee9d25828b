namespace Trame.Testing.Devices;

/// <summary>A command that a device carried out, without its framing and identification.</summary>
public sealed record ExecutedCommand(string Text, Harm Harm);
