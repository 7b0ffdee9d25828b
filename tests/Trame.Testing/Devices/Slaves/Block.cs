namespace Trame.Testing.Devices.Slaves;

internal sealed record Block(char Number, string Wire);
