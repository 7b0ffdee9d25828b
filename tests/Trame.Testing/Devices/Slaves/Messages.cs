namespace Trame.Testing.Devices.Slaves;

internal enum Mode
{
    Terminal,
    Test,
    Base,
}

/// <summary>Something that the master sent.</summary>
internal abstract record Message(Mode Mode);

/// <summary>A question. It has no address in TERMINAL mode, and only BASE mode can tell that it is damaged.</summary>
internal sealed record Selection(Mode Mode, string? Address, string Text, bool IsDamaged = false) : Message(Mode);

internal sealed record Acknowledgement(Mode Mode, bool IsPositive, char Block) : Message(Mode);

/// <summary>What the application makes of a question: R2 to R5 of clause 9.</summary>
internal abstract record Outcome
{
    public static Outcome NotUnderstood { get; } = new Bare("R2");

    public static Outcome Refused { get; } = new Bare("R3");

    public static Outcome Done { get; } = new Bare("R4");

    private sealed record Bare(string Name) : Outcome;
}

internal sealed record Answer(string Text) : Outcome;
