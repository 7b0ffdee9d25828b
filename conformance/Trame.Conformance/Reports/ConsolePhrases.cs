using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>The catalogue of what the tool says of a run on the console. An id never changes.</summary>
internal static class ConsolePhrases
{
    // Findings.
    public static readonly Phrase Findings = new("console.findings", "{0} {0:finding|findings}");
    public static readonly Phrase FindingHeading = new("console.finding", "{0}. {1}, {2}");
    public static readonly Phrase Titled = new("console.titled", "{0}: {1}");
    public static readonly Phrase Rule = new("console.label.rule", "rule");
    public static readonly Phrase Step = new("console.label.step", "spec");
    public static readonly Phrase Expected = new("console.label.expected", "expected");
    public static readonly Phrase Found = new("console.label.found", "found");
    public static readonly Phrase Failed = new("console.label.failed", "failed");
    public static readonly Phrase NotJudged = new("console.label.not_judged", "not judged");
    public static readonly Phrase Known = new("console.label.known", "known");
    public static readonly Phrase Rerun = new("console.label.rerun", "rerun");
    public static readonly Phrase AndOthers = new("console.and_others", "{0} and {1} {1:other case|other cases}");
    public static readonly Phrase Behind = new("console.behind", "{0} {0:case|cases} behind it");
    public static readonly Phrase InProfile = new("console.in_profile", "the profile lists this failure. {0}");

    // The summary.
    public static readonly Phrase Clause = new("console.clause", "clause {0}");
    public static readonly Phrase NoClause = new("console.no_clause", "no clause");
    public static readonly Phrase Cases = new("console.cases", "{0} cases");
    public static readonly Phrase Unjudged = new("console.unjudged", "{0}, {1}: {2}");
    public static readonly Phrase MoreUnjudged = new(
        "console.more_unjudged",
        "and {0} more cases that were not judged: see --verbose or a report"
    );
    public static readonly Phrase LeftChanged = new("console.left_changed", "Left changed on the device");
    public static readonly Phrase Journals = new("console.journals", "Old values are in");
    public static readonly Phrase NowPassing = new("console.now_passing", "Known failures that now pass; take them out of the profile");

    // While it runs.
    public static readonly Phrase Progress = new("console.progress", "{0}/{1} cases, {2} failed");
    public static readonly Phrase MinutesLeft = new("console.minutes_left", "{0}, about {1} min left");
    public static readonly Phrase SecondsLeft = new("console.seconds_left", "{0}, about {1} s left");
    public static readonly Phrase Journal = new("console.journal", "Old values are kept in {0} until they are put back.");
    public static readonly Phrase Listening = new("console.listening", "listening on {0} for {1}");
    public static readonly Phrase Interrupted = new(
        "console.interrupted",
        "Interrupted: restoring what was changed. Press Ctrl-C again to quit at once."
    );
}
