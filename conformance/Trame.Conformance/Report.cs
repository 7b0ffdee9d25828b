using System.Reflection;
using Trame.Commands;
using Trame.Conformance.Profiles;
using Trame.Conformance.Recordings;
using Trame.Conformance.Reports;

namespace Trame.Conformance;

/// <summary>The results of a run.</summary>
public sealed class Report
{
    private readonly List<SuiteReport> _suites = [];

    internal Report(string target, RunOptions options) => (Target, Options, Allow) = (target, options, options.Allow);

    internal Report(RunTarget target, RunOptions options)
        : this(target.Name, options) =>
        (Allow, IsOfDevice, HasSoftwareParity) = (target.AllowUnder(options), target.IsDevice, target.HasSoftwareParity);

    /// <summary>The version of Trame.</summary>
    public static string ToolVersion { get; } =
        typeof(Report).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0] ?? "";

    /// <summary>What was judged.</summary>
    public string Target { get; }

    /// <summary>When the run started.</summary>
    public DateTimeOffset Date { get; } = DateTimeOffset.UtcNow;

    /// <summary>What the device is said to be.</summary>
    public DeviceProfile? Profile => Options.Profile;

    /// <summary>The results by suite.</summary>
    public IReadOnlyList<SuiteReport> Suites => _suites;

    /// <summary>All results.</summary>
    public IEnumerable<CaseResult> Results => _suites.SelectMany(suite => suite.Results);

    /// <summary>What the run changed on the device and did not put back.</summary>
    public IReadOnlyList<string> LeftChanged => [.. _suites.SelectMany(LeftChangedBy).Distinct()];

    /// <summary>The known failures that passed, and can be taken out of the profile.</summary>
    public IEnumerable<CaseResult> NoLongerFailing => Results.Where(result => result is { Verdict: Verdict.Pass, KnownFailure: not null });

    /// <summary>What the run amounts to.</summary>
    public Outcome Outcome => OutcomeOf(Results);

    /// <summary>What the run amounts to if the profile's known failures are set aside.</summary>
    public Outcome OutcomeBesidesKnownFailures =>
        OutcomeOf(
            Results.Select(result =>
                result is { Verdict: Verdict.Fail, KnownFailure: not null } ? result with { Verdict = Verdict.Skipped } : result
            )
        );

    /// <summary>The outcome in a sentence, which never reads as more than was shown.</summary>
    public string Conclusion =>
        Outcome switch
        {
            Outcome.Passed => "Every case passed.",
            Outcome.Partial => "No case failed, but not every case was judged: this is not full conformance.",
            Outcome.Failed => "Does not conform: at least one case failed.",
            _ =>
                $"No conclusion: {_suites.Select(suite => suite.StoppedBecause).FirstOrDefault(reason => reason is not null) ?? (Count(Verdict.Error) > 0 ? "a case could not be completed" : "nothing could be judged")}.",
        };

    internal RunOptions Options { get; }

    internal Effect Allow { get; }

    internal bool IsOfDevice { get; } = true;

    internal bool HasSoftwareParity { get; }

    /// <summary>How many cases have a verdict.</summary>
    public int Count(Verdict verdict) => Results.Count(result => result.Verdict == verdict);

    /// <summary>The report as JSON.</summary>
    public string ToJson() => JsonReport.Write(this);

    /// <summary>The report as JUnit XML.</summary>
    public string ToJUnit() => JUnitReport.Write(this);

    /// <summary>The report as one page that needs no other file.</summary>
    public string ToHtml() => new HtmlReport(this).Write();

    /// <summary>The run's dialogue, as <see cref="DialogueRecording"/> reads it.</summary>
    public string ToRecording() => RecordingWriter.Write(this);

    internal void Add(SuiteReport suite) => _suites.Add(suite);

    internal IEnumerable<string> LeftChangedBy(SuiteReport suite) =>
        IsOfDevice ? suite.Results.Concat(suite.Hooks).SelectMany(result => result.LeftChanged).Distinct() : [];

    private Outcome OutcomeOf(IEnumerable<CaseResult> results)
    {
        HashSet<Verdict> verdicts = [.. results.Select(result => result.Verdict)];
        bool wasStopped = _suites.Any(suite => suite.StoppedBecause is not null);
        bool isUnjudged = wasStopped || verdicts.Contains(Verdict.Error) || !verdicts.Contains(Verdict.Pass);
        bool isPartial = verdicts.Count > 1 || _suites.Any(suite => suite.LeftOut > 0) || results.Any(result => result.IsOfChangedCase);
        return _suites.Any(suite => suite.IsLinkLost) ? Outcome.NotJudged
            : verdicts.Contains(Verdict.Fail) ? Outcome.Failed
            : isUnjudged ? Outcome.NotJudged
            : isPartial ? Outcome.Partial
            : Outcome.Passed;
    }
}
