namespace Trame.Conformance.Results;

/// <summary>The verdicts of a group of cases.</summary>
internal sealed class Tally(IEnumerable<CaseResult> results)
{
    /// <summary>The parts of a clause are padded to this many digits, so that 3.4.9 sorts before 3.4.10.</summary>
    private const int WidestPart = 4;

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
                return Standing.NotTested;
            }

            return this[Verdict.Pass] < Total ? Standing.PartlyTested : Standing.Pass;
        }
    }

    /// <summary>The verdict whose colour the group takes.</summary>
    public Verdict NearestVerdict =>
        Standing switch
        {
            Standing.Pass => Verdict.Pass,
            Standing.PartlyTested => Verdict.Inconclusive,
            Standing.NotTested => Verdict.Skipped,
            Standing.Error => Verdict.Error,
            _ => Verdict.Fail,
        };

    public int this[Verdict verdict] => _byVerdict[verdict].Count();

    /// <summary>In the order of a table of contents. The cases without a clause come last, under an empty one.</summary>
    public static IEnumerable<(string Clause, Tally Tally)> ByClause(IEnumerable<CaseResult> results)
    {
        IEnumerable<IGrouping<string, CaseResult>> clauses = results.GroupBy(result => result.Clause);
        return clauses.OrderBy(clause => SortKey(clause.Key), StringComparer.Ordinal).Select(clause => (clause.Key, new Tally(clause)));
    }

    private static string SortKey(string clause)
    {
        const string AfterAll = "~";
        IEnumerable<string> parts = clause.Split('.').Select(part => part.PadLeft(WidestPart, '0'));
        return clause.Length == 0 ? AfterAll : string.Join('.', parts);
    }
}
