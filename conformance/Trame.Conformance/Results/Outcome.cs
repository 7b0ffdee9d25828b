namespace Trame.Conformance;

/// <summary>What a run amounts to.</summary>
public enum Outcome
{
    /// <summary>Every case of the suites ran and passed.</summary>
    Passed,

    /// <summary>Something passed and nothing failed, but some cases were skipped, inconclusive or left out.</summary>
    Partial,

    /// <summary>A case failed.</summary>
    Failed,

    /// <summary>The link was lost, the run was interrupted, a case was an error, or nothing passed.</summary>
    NotJudged,
}
