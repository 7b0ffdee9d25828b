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

    /// <summary>What follows the start of an answer's first block, and of any reply in TERMINAL mode.</summary>
    public string SeparatorBeforeAnswer { get; init; } = "";

    /// <summary>What follows the start of each later block.</summary>
    public string SeparatorBeforeBlock { get; init; } = "";

    public bool KnowsTheEmptyQuestion { get; init; } = true;

    public bool RepeatsTheLastBlock { get; init; } = true;

    /// <summary>Whether other stations are on its line, so that it takes no question without an address.</summary>
    public bool SharesItsLine { get; init; }

    /// <summary>Whether it says DC3 and then DC1 when it has a question in TERMINAL mode.</summary>
    public bool DrivesFlowControl { get; init; }

    /// <summary>The pause after which an unfinished message is dropped; null is never.</summary>
    public double? CharacterTimeOutSeconds { get; init; }
}
