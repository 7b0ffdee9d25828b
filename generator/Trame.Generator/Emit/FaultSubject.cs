namespace Trame.Generator.Emit;

/// <summary>What a failure to decode is blamed on: a field, or an item such as a checksum.</summary>
/// <param name="Name">As the failure shows it.</param>
/// <param name="Identifier">What the locals and static fields about it are named after.</param>
/// <param name="Clause">The clause that it cites, where that is not its message's.</param>
internal sealed record FaultSubject(string Name, string Identifier, string? Clause = null)
{
    public static FaultSubject End { get; } = new("end", "End");
}
