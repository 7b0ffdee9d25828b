namespace Trame.Conformance.Results;

/// <summary>The verdicts of a group of cases.</summary>
internal sealed class Tally(IEnumerable<CaseResult> results)
{
    private readonly ILookup<Verdict, CaseResult> _byVerdict = results.ToLookup(result => result.Verdict);

    public int Total => _byVerdict.Sum(group => group.Count());

    public Standing Standing
    {
        get
        {
            if (this[Verdict.Fail] > 0)
            {
                return Standing.Fail;
            }

            if (this[Verdict.Error] > 0)
            {
                return Standing.Error;
            }

            if (this[Verdict.Pass] == 0)
            {
                return IsBlocked ? Standing.NotJudged : Standing.NotTested;
            }

            return this[Verdict.Pass] < Total ? Standing.PartlyTested : Standing.Pass;
        }
    }

    /// <summary>The verdict whose colour the group takes.</summary>
    public Verdict NearestVerdict =>
        Standing switch
        {
            Standing.Pass => Verdict.Pass,
            Standing.PartlyTested or Standing.NotJudged => Verdict.Inconclusive,
            Standing.NotTested => Verdict.Skipped,
            Standing.Error => Verdict.Error,
            _ => Verdict.Fail,
        };

    private bool IsBlocked => _byVerdict[Verdict.Inconclusive].Any(result => result.BlockedBy is not null);

    public int this[Verdict verdict] => _byVerdict[verdict].Count();
}
