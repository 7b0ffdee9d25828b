namespace Trame.Conformance;

/// <summary>The results of one suite.</summary>
public sealed class SuiteReport
{
    internal SuiteReport(ConformanceSuite suite) => Suite = suite;

    /// <summary>The suite.</summary>
    public ConformanceSuite Suite { get; }

    /// <summary>A result for each case, in the order in which they ran.</summary>
    public IReadOnlyList<CaseResult> Results => Cases;

    /// <summary>Why the suite did not run to its end, or null.</summary>
    public string? StoppedBecause { get; internal set; }

    /// <summary>How many of its cases that could judge the target were not asked for.</summary>
    public int LeftOut { get; internal set; }

    /// <summary>The path of its journal of old values, where that was kept because something was not put back.</summary>
    public string? Journal { get; internal set; }

    /// <summary>What happened outside any case, such as a routine whose bytes were not sent.</summary>
    public IReadOnlyList<string> Notes => Remarks;

    internal List<string> Remarks { get; } = [];

    internal List<CaseResult> Cases { get; } = [];

    /// <summary>The dialogues of the routines that open and close a run.</summary>
    internal List<CaseResult> Hooks { get; } = [];

    internal bool IsLinkLost { get; set; }
}
