namespace Trame.Testing.Devices.Stations;

/// <summary>Who a command runs as. The joker names no one user, and stands as user 1.</summary>
internal sealed record Caller(int User, IdMode Mode, bool IsUnlocked, bool IsJoker = false);
