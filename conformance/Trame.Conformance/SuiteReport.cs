using Trame.Conformance.Results;

namespace Trame.Conformance;

/// <summary>The results of one suite.</summary>
public sealed class SuiteReport
{
    private readonly SuiteResults _results;

    internal SuiteReport(ConformanceSuite suite, SuiteResults results)
    {
        Suite = suite;
        _results = results;
    }

    /// <summary>The suite.</summary>
    public ConformanceSuite Suite { get; }

    /// <summary>A result for each case, in the order in which they ran.</summary>
    public IReadOnlyList<CaseResult> Results => _results.Results;

    /// <summary>Why the suite did not run to its end, or null.</summary>
    public string? StoppedBecause => _results.StoppedBecause;

    /// <summary>How many of its cases that could judge the target were not asked for.</summary>
    public int LeftOut => _results.LeftOut;

    /// <summary>The path of its journal of old values, where that was kept because something was not put back.</summary>
    public string? Journal => _results.Journal;

    /// <summary>What happened outside any case, such as a routine whose bytes were not sent.</summary>
    public IReadOnlyList<string> Notes => _results.Notes;
}
