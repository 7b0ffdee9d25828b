namespace Trame.Testing.Devices.Slaves;

internal sealed record Answer(string Text) : Outcome;
