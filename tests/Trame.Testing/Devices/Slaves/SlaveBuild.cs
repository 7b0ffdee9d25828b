namespace Trame.Testing.Devices.Slaves;

/// <summary>The transmission side of a station.</summary>
internal sealed record SlaveBuild
{
    public SlaveFault Fault { get; init; }

    public string Address { get; init; } = "MPA";

    public Pace? Pace { get; init; }

    /// <summary>The most characters of an answer that go in one block.</summary>
    public int BlockData { get; init; } = 249;

    /// <summary>Whether an answer in blocks ends with one that has no data.</summary>
    public bool EndsWithAnEmptyBlock { get; init; }

    public string FillBefore { get; init; } = "";

    public string FillAfter { get; init; } = "";

    public bool SendsEightBitBcc { get; init; }

    /// <summary>Whether BS erases a character in TERMINAL mode.</summary>
    public bool Erases { get; init; } = true;

    /// <summary>The pause after which an unfinished message is dropped; null is never.</summary>
    public double? CharacterTimeOutSeconds { get; init; }
}
