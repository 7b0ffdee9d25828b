namespace Trame.Conformance.Results;

/// <summary>What a group of cases amounts to, which never says more than their verdicts do.</summary>
internal enum Standing
{
    Pass,
    PartlyTested,
    NotTested,

    /// <summary>None passed, and a finding stood in the way.</summary>
    NotJudged,
    Error,
    Fail,
}
