namespace Trame.Conformance.Reports;

/// <summary>Cases that neither passed nor failed, and that one line can stand for, since it would say the same of each.</summary>
internal sealed record UnjudgedCases(Verdict Verdict, string Reason, IReadOnlyList<CaseResult> Cases)
{
    public static IEnumerable<UnjudgedCases> In(IEnumerable<CaseResult> results)
    {
        IEnumerable<CaseResult> unjudged = results.Where(result => result.Verdict is not (Verdict.Pass or Verdict.Fail));
        return unjudged.GroupBy(
            result => (result.Verdict, result.Reason),
            (same, cases) => new UnjudgedCases(same.Verdict, same.Reason, [.. cases])
        );
    }
}
