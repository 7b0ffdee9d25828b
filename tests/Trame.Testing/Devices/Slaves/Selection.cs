namespace Trame.Testing.Devices.Slaves;

/// <summary>A question. It has no address in TERMINAL mode, and only BASE mode can tell that it is damaged.</summary>
internal sealed record Selection(Mode Mode, string? Address, string Text, bool IsDamaged = false) : Message(Mode);
