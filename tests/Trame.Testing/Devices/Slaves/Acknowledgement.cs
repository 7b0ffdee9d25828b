namespace Trame.Testing.Devices.Slaves;

internal sealed record Acknowledgement(Mode Mode, bool IsPositive, char Block) : Message(Mode);
