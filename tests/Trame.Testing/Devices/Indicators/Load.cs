namespace Trame.Testing.Devices.Indicators;

/// <summary>What stands on the scale.</summary>
/// <param name="Weight">In units of the last digit.</param>
/// <param name="IsMoving">Whether it wanders.</param>
/// <param name="IsOutOfRange">Whether the converter cannot follow it.</param>
internal sealed record Load(int Weight, bool IsMoving = false, bool IsOutOfRange = false);
