namespace Trame.Conformance;

/// <summary>What a case found.</summary>
public enum Verdict
{
    /// <summary>What the standard asks for was observed.</summary>
    Pass,

    /// <summary>The standard was broken.</summary>
    Fail,

    /// <summary>The case ran, and what it saw decides nothing.</summary>
    Inconclusive,

    /// <summary>The case did not run.</summary>
    Skipped,

    /// <summary>The case could not be completed, through no fault that the party under test was seen to have.</summary>
    Error,
}
