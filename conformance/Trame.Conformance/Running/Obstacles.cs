using Trame.Conformance.Cases;
using Trame.Conformance.Results;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Running;

/// <summary>Knows what came of the cases so far, and so what stands in the way of another.</summary>
internal sealed class Obstacles(Prerequisites prerequisites)
{
    private readonly Dictionary<ConformanceCase, CaseResult> _known = [];

    public void Learn(CaseResult result) => _known[result.Case] = result;

    public bool HasRun(ConformanceCase @case) => _known.ContainsKey(@case);

    /// <summary>The result of a case that is not worth running, since a probe that it needs did not pass. Otherwise null.</summary>
    public CaseResult? Before(ConformanceCase @case)
    {
        List<CaseResult> unmet = [.. ResultsOf(prerequisites.ProbesOf(@case)).Where(IsUnmet)];
        if (unmet.Find(probe => probe.Verdict == Verdict.Fail || probe.BlockedBy is not null) is { } failed)
        {
            return Blocked(new CaseResult(@case, Verdict.Inconclusive), _known[failed.BlockedBy ?? failed.Case]);
        }

        if (unmet is not [{ Fault: { } reason } first, ..])
        {
            return null;
        }

        // What the user chose to leave out is left out for the same reason. Of a chain of probes, only the first is named.
        return first.Verdict == Verdict.Skipped || reason.Code == Reasons.Unproved
            ? new CaseResult(@case, first.Verdict, reason)
            : new CaseResult(@case, Verdict.Inconclusive, Reasons.Unproved.With(first.Case.Id, reason.Found));
    }

    /// <summary>Whether a case failed on a fault that may turn out to be another case's subject.</summary>
    public bool MayBeBlocked(CaseResult result) => result.FailedOnTheWay && !prerequisites.IsFirstTrial(result.Case);

    /// <summary>The same case as not judged, if a witness has failed in the same way. Otherwise null.</summary>
    public CaseResult? After(CaseResult failure)
    {
        Symptom? symptom = Symptom.Of(failure);
        IEnumerable<CaseResult> witnesses = ResultsOf(prerequisites.WitnessesOf(failure.Clause));
        CaseResult? witness = witnesses.FirstOrDefault(other => !MayBeBlocked(other) && Symptom.Of(other) == symptom);
        return witness is null ? null : Blocked(failure, witness);
    }

    /// <summary>A recording may be older than a probe, and its cases are still worth replaying.</summary>
    private static bool IsUnmet(CaseResult probe) =>
        probe.Verdict != Verdict.Pass && probe.Fault?.Code != Reasons.NotRecorded && !probe.IsOfChangedCase;

    private static CaseResult Blocked(CaseResult result, CaseResult witness)
    {
        string id = witness.Case.Id;
        Fault reason = witness.Clause.Length > 0 ? Reasons.Blocked.With(witness.Clause, id) : Reasons.BlockedWithoutClause.With(id);
        return result with { Verdict = Verdict.Inconclusive, Fault = reason, BlockedBy = witness.Case, Diagnosis = null };
    }

    private IEnumerable<CaseResult> ResultsOf(IEnumerable<ConformanceCase> cases) =>
        cases.Select(_known.GetValueOrDefault).OfType<CaseResult>();
}
