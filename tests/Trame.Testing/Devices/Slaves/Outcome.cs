namespace Trame.Testing.Devices.Slaves;

/// <summary>What the application makes of a question: R2 to R5 of clause 9.</summary>
internal abstract record Outcome
{
    public static Outcome NotUnderstood { get; } = new Bare("R2");

    public static Outcome Refused { get; } = new Bare("R3");

    public static Outcome Done { get; } = new Bare("R4");

    private sealed record Bare(string Name) : Outcome;
}
