using System.Reflection;
using Trame.Commands;
using Trame.Conformance.Profiles;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Results;

/// <summary>All that came of a run, and how it was set up. Every report is written from this.</summary>
internal sealed class RunResults
{
    public static string ToolVersion { get; } = ReadToolVersion();

    /// <summary>What the party under test is called.</summary>
    public required Phrase TargetName { get; init; }

    public string Target => TargetName.ToString();

    /// <summary>Whether that party was real, and no simulator of ours or recording.</summary>
    public required bool IsLive { get; init; }

    public required Effect Allow { get; init; }

    public required TimeSpan Timeout { get; init; }

    public DeviceProfile? Profile { get; init; }

    public bool HasSoftwareParity { get; init; }

    public DateTimeOffset Date { get; } = DateTimeOffset.UtcNow;

    public List<SuiteResults> Suites { get; } = [];

    public IEnumerable<CaseResult> Results => Suites.SelectMany(suite => suite.Results);

    public IEnumerable<string> LeftChanged => Suites.SelectMany(LeftChangedBy).Distinct();

    /// <summary><see cref="LeftChanged"/> as data.</summary>
    public IEnumerable<Fault> Changes => IsLive ? Wording.WithoutRepeats(Suites.SelectMany(suite => suite.Changes)) : [];

    /// <summary>The paths of the journals that were kept.</summary>
    public IEnumerable<string> Journals => Suites.Select(suite => suite.Journal).OfType<string>();

    public IEnumerable<CaseResult> NoLongerFailing => Results.Where(result => result is { Verdict: Verdict.Pass, KnownFailure: not null });

    public Outcome Outcome => OutcomeOf([.. Results.Select(result => result.Verdict)]);

    public Outcome OutcomeBesidesKnownFailures => OutcomeOf([.. Results.Select(VerdictBesidesKnownFailure)]);

    public int Count(Verdict verdict) => Results.Count(result => result.Verdict == verdict);

    /// <summary>A simulator ends with its run, so what is left changed in one concerns nobody.</summary>
    public IEnumerable<string> LeftChangedBy(SuiteResults suite) => IsLive ? suite.LeftChanged : [];

    private static string ReadToolVersion()
    {
        AssemblyInformationalVersionAttribute? version =
            typeof(RunResults).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();

        // The build puts the commit after a plus sign.
        return version?.InformationalVersion.Split('+')[0] ?? "";
    }

    private static Verdict VerdictBesidesKnownFailure(CaseResult result) =>
        result is { Verdict: Verdict.Fail, KnownFailure: not null } ? Verdict.Skipped : result.Verdict;

    private Outcome OutcomeOf(HashSet<Verdict> verdicts)
    {
        // A link that breaks down may also be what made the cases before it fail.
        if (Suites.Exists(suite => suite.IsLinkLost))
        {
            return Outcome.NotJudged;
        }

        if (verdicts.Contains(Verdict.Fail))
        {
            return Outcome.Failed;
        }

        if (Suites.Exists(suite => suite.WasStopped) || verdicts.Contains(Verdict.Error) || !verdicts.Contains(Verdict.Pass))
        {
            return Outcome.NotJudged;
        }

        bool isPartial = verdicts.Count > 1 || Suites.Exists(suite => suite.LeftOut > 0) || Results.Any(result => result.IsOfChangedCase);
        return isPartial ? Outcome.Partial : Outcome.Passed;
    }
}
