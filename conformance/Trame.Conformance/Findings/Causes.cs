using Trame.Conformance.Results;

namespace Trame.Conformance.Findings;

/// <summary>Groups the failures of a run by their cause.</summary>
internal static class Causes
{
    /// <summary>What keeps other cases from being judged comes first, since it must be mended first; known failures come last.</summary>
    public static List<Finding> Of(RunResults run)
    {
        var findings = new List<Finding>();
        foreach (SuiteResults suite in run.Suites)
        {
            HashSet<ConformanceCase?> blockers = [.. suite.Results.Select(result => result.BlockedBy)];
            IEnumerable<List<CaseResult>> inOrder = Group(suite.Results)
                .OrderBy(group => group.TrueForAll(result => result.KnownFailure is not null))
                .ThenByDescending(group => group.Exists(result => blockers.Contains(result.Case)));
            foreach (List<CaseResult> group in inOrder)
            {
                findings.Add(new Finding(findings.Count + 1, suite, group));
            }
        }

        return findings;
    }

    /// <summary>Two failures have one cause when they share a mark, directly or through others.</summary>
    private static IEnumerable<List<CaseResult>> Group(IEnumerable<CaseResult> results)
    {
        List<CaseResult> failures = [.. results.Where(result => result.Verdict == Verdict.Fail)];
        int[] leaders = [.. Enumerable.Range(0, failures.Count)];
        var firstWithMark = new Dictionary<object, int>();
        for (int index = 0; index < failures.Count; index++)
        {
            foreach (object mark in MarksOf(failures[index]))
            {
                firstWithMark.TryAdd(mark, index);
                leaders[LeaderOf(index)] = LeaderOf(firstWithMark[mark]);
            }
        }

        return Enumerable.Range(0, failures.Count).GroupBy(LeaderOf, index => failures[index]).Select(group => group.ToList());

        int LeaderOf(int index)
        {
            while (leaders[index] != index)
            {
                index = leaders[index];
            }

            return index;
        }
    }

    private static IEnumerable<object> MarksOf(CaseResult failure)
    {
        if (Symptom.Of(failure) is { } symptom)
        {
            yield return symptom;
        }

        // The cases of one scenario test one rule, for other values or under other clauses.
        if (failure.Case.Source is { } scenario)
        {
            yield return (scenario, failure.Clause);
            yield return (scenario, failure.Fault?.Place.Source);
        }

        if (failure.Diagnosis is { } diagnosis)
        {
            yield return diagnosis;
        }
    }
}
