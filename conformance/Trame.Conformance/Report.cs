using Trame.Conformance.Findings;
using Trame.Conformance.Profiles;
using Trame.Conformance.Recordings;
using Trame.Conformance.Reports;
using Trame.Conformance.Results;
using Trame.Conformance.Translation;

namespace Trame.Conformance;

/// <summary>The results of a run.</summary>
public sealed class Report
{
    internal Report(RunResults run, IReadOnlyList<SuiteReport> suites)
    {
        Run = run;
        Suites = suites;
    }

    /// <summary>The version of Trame.</summary>
    public static string ToolVersion => RunResults.ToolVersion;

    /// <summary>What was judged.</summary>
    public string Target => Run.Target;

    /// <summary>When the run started.</summary>
    public DateTimeOffset Date => Run.Date;

    /// <summary>What the device is said to be.</summary>
    public DeviceProfile? Profile => Run.Profile;

    /// <summary>The results by suite.</summary>
    public IReadOnlyList<SuiteReport> Suites { get; }

    /// <summary>What is wrong with the device, by cause.</summary>
    public IReadOnlyList<Finding> Findings => field ??= Causes.Of(Run);

    /// <summary>All results.</summary>
    public IEnumerable<CaseResult> Results => Run.Results;

    /// <summary>What the run changed on the device and did not put back.</summary>
    public IReadOnlyList<string> LeftChanged => [.. Run.LeftChanged];

    /// <summary>The known failures that passed, and can be taken out of the profile.</summary>
    public IEnumerable<CaseResult> NoLongerFailing => Run.NoLongerFailing;

    /// <summary>What the run amounts to.</summary>
    public Outcome Outcome => Run.Outcome;

    /// <summary>What the run amounts to if the profile's known failures are set aside.</summary>
    public Outcome OutcomeBesidesKnownFailures => Run.OutcomeBesidesKnownFailures;

    /// <summary>The outcome in a sentence, which never reads as more than was shown.</summary>
    public string Conclusion => Reports.Conclusion.Of(Run);

    internal RunResults Run { get; }

    /// <summary>How many cases have a verdict.</summary>
    public int Count(Verdict verdict) => Run.Count(verdict);

    /// <summary>The report as JSON.</summary>
    public string ToJson() => JsonReport.Write(Run);

    /// <summary>The report as JUnit XML.</summary>
    public string ToJUnit() => new JUnitReport(Run, new ReportStyle()).Write();

    /// <summary>The report as one page that needs no other file.</summary>
    public string ToHtml() => new HtmlReport(Run, new ReportStyle()).Write();

    /// <summary>The same page in another language. What has no translation stays in English.</summary>
    /// <param name="language">Its code, as in <c>fr</c>.</param>
    /// <param name="translations">The paths of <c>.po</c> files, besides those that the kit and the protocols embed.</param>
    /// <exception cref="FormatException">Nothing is translated into that language, or a file has a mistake.</exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public string ToHtml(string language, params string[] translations)
    {
        Translator translator = Translator.For(language, Suites.Select(suite => suite.Suite.Protocol), translations);
        return new HtmlReport(Run, new ReportStyle { Translator = translator }).Write();
    }

    /// <summary>The run's dialogue, as <see cref="DialogueRecording"/> reads it.</summary>
    public string ToRecording() => new RecordingWriter(Run).Write();
}
