using Trame.Commands;

namespace Trame.Conformance.Cases;

/// <summary>Which cases of a suite stand behind which.</summary>
/// <param name="cases">All of them, in the order in which they run.</param>
/// <param name="neededByAll">The name that every case but a probe needs, or empty.</param>
internal sealed class Prerequisites(IReadOnlyList<ConformanceCase> cases, string neededByAll)
{
    /// <summary>The same few in every run, so that a case has one verdict alone and among the others.</summary>
    private const int MostWitnessesOfAClause = 8;

    private readonly List<ConformanceCase> _probes = [.. cases.Where(each => each.IsProbe)];

    /// <summary>In a spec without probes, the first derived read shows whether the device can answer at all.</summary>
    private IReadOnlyList<ConformanceCase> FirstTrials =>
        field ??=
            _probes.Count > 0
                ? _probes
                : [.. cases.Where(each => each is { Source: null, IsWrittenInCode: false } && OnlyReads(each)).Take(1)];

    /// <summary>The probes that must pass before a case is worth running. A probe waits only for earlier ones.</summary>
    public IEnumerable<ConformanceCase> ProbesOf(ConformanceCase @case)
    {
        if (!@case.NeedsDevice)
        {
            return [];
        }

        IEnumerable<ConformanceCase> earlier = _probes.TakeWhile(probe => probe != @case);
        return earlier.Where(probe => @case.Needs.Contains(probe.Proves) || (!@case.IsProbe && probe.Proves == neededByAll));
    }

    /// <summary>Some cases with all the probes that they wait for, in the order in which they run.</summary>
    /// <param name="chosen">The cases.</param>
    /// <param name="allow">Nothing is sent for the sake of a case with a greater effect, which will be skipped.</param>
    public List<ConformanceCase> WithProbes(IEnumerable<ConformanceCase> chosen, Effect allow)
    {
        HashSet<ConformanceCase> wanted = [.. chosen];

        // Backwards, since a probe that is added may want an earlier one.
        foreach (ConformanceCase each in cases.Reverse().Where(each => wanted.Contains(each) && each.Effect <= allow))
        {
            wanted.UnionWith(ProbesOf(each));
        }

        return [.. cases.Where(wanted.Contains)];
    }

    /// <summary>Whether any failure of this case is its own subject.</summary>
    public bool IsFirstTrial(ConformanceCase @case) => FirstTrials.Contains(@case);

    /// <summary>The harmless cases that could show, as their own subject, a breach of this clause that another case ran into.</summary>
    public IEnumerable<ConformanceCase> WitnessesOf(string clause)
    {
        IEnumerable<ConformanceCase> ofClause = cases.Where(each => each.Clause == clause && OnlyReads(each));
        return FirstTrials.Where(OnlyReads).Union(ofClause.Take(MostWitnessesOfAClause));
    }

    private static bool OnlyReads(ConformanceCase @case) => @case is { NeedsDevice: true, Effect: Effect.Read };
}
