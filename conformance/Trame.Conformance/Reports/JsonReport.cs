using System.Globalization;
using System.Text.Json;
using Trame.Conformance.Findings;
using Trame.Conformance.Formats;
using Trame.Conformance.Profiles;
using Trame.Conformance.Results;
using Trame.Conformance.Values;
using Trame.Descriptors;

namespace Trame.Conformance.Reports;

/// <summary>The report for programs. Keys may be added, and none changes its meaning without a new version.</summary>
internal static class JsonReport
{
    private const int Version = 1;

    public static string Write(RunResults run) => Json.Write(json => WriteRun(json, run));

    private static void WriteRun(Utf8JsonWriter json, RunResults run)
    {
        json.WriteNumber("version", Version);
        json.WriteString("tool_version", RunResults.ToolVersion);
        json.WriteString("date", run.Date.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture));
        json.WriteString("target", run.Target);
        json.WriteString("allow", run.Allow.AllowWord());
        json.WriteObject("device", run.Profile, WriteDevice);
        json.WriteString("outcome", run.Outcome == Outcome.NotJudged ? "not_judged" : run.Outcome.Word());
        json.WriteString("conclusion", Conclusion.Of(run));
        json.WriteObject("counts", run, WriteCounts);
        json.WriteObjects("findings", Causes.Of(run), WriteFinding);
        json.WriteObjects("specs", run.Suites, WriteSuite);
        json.WriteStrings("left_changed", run.LeftChanged);
        json.WriteStrings("no_longer_failing", run.NoLongerFailing.Select(result => result.Case.Id));
        json.WriteObjects("cases", run.Results, WriteCase);
    }

    private static void WriteDevice(Utf8JsonWriter json, DeviceProfile device)
    {
        json.WriteString("vendor", device.Vendor);
        json.WriteString("model", device.Model);
        json.WriteString("firmware", device.Firmware);
    }

    private static void WriteCounts(Utf8JsonWriter json, RunResults run)
    {
        foreach (Verdict verdict in Enum.GetValues<Verdict>())
        {
            json.WriteNumber(verdict.Word(), run.Count(verdict));
        }
    }

    private static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("clause", finding.Clause);
        json.WriteString("clause_title", finding.ClauseTitle);
        json.WriteString("summary", finding.Summary);
        json.WriteString("spec", finding.Example.Case.Spec);
        json.WriteString("diagnosis", finding.Example.Diagnosis?.Code.Id);
        json.WriteBoolean("known", finding.IsKnown);
        json.WriteStrings("cases", finding.Cases.Select(result => result.Case.Id));
        json.WriteStrings("blocked", finding.Blocked.Select(result => result.Case.Id));
        json.WriteString("example", finding.Example.Case.Id);
        json.WriteObjects("dialogue", finding.Dialogue, WriteLine);
        json.WriteString("rerun", finding.Rerun);
    }

    private static void WriteSuite(Utf8JsonWriter json, SuiteResults suite)
    {
        json.WriteString("name", suite.Descriptor.Name);
        json.WriteString("title", suite.Descriptor.Title);
        json.WriteString("hash", suite.Descriptor.SpecHash);
        json.WriteObject("settings", suite.Settings, WriteSettings);
        json.WriteString("stopped_because", suite.StoppedBecause);
        json.WriteNumber("left_out", suite.LeftOut);
        json.WriteString("journal", suite.Journal);
        json.WriteStrings("notes", suite.Notes);
        json.WriteObjects("untested", suite.Descriptor.Untested, WriteUntested);
    }

    private static void WriteSettings(Utf8JsonWriter json, Settings settings)
    {
        foreach ((string name, string value) in SettingText.Shown(settings))
        {
            json.WriteString(name, value);
        }
    }

    private static void WriteUntested(Utf8JsonWriter json, UntestedRule rule)
    {
        json.WriteString("clause", rule.Clause);
        json.WriteString("reason", rule.Reason);
    }

    private static void WriteCase(Utf8JsonWriter json, CaseResult result)
    {
        json.WriteString("id", result.Case.Id);
        json.WriteString("clause", result.Clause);
        json.WriteString("verdict", result.Verdict.Word());
        json.WriteString("spec", result.Case.Spec);
        json.WriteString("title", result.Case.Title);
        json.WriteString("effect", result.Case.Effect.Word());
        json.WriteString("reason", result.Reason);
        json.WriteObject("failure", result.Failure, WriteFailure);
        json.WriteString("known_failure", result.KnownFailure);
        json.WriteStrings("notes", result.Notes);
        json.WriteNumber("duration_ms", (long)result.Duration.TotalMilliseconds);
        json.WriteObjects("dialogue", result.Dialogue, WriteLine);
    }

    private static void WriteFailure(Utf8JsonWriter json, Failure failure)
    {
        json.WriteString("expected", failure.Expected);
        json.WriteString("actual", failure.Actual);
        json.WriteString("source", failure.Source?.ToString());
        json.WriteString("step", failure.Source?.Text);
    }

    private static void WriteLine(Utf8JsonWriter json, DialogueLine line)
    {
        json.WriteNumber("ms", (long)line.Time.TotalMilliseconds);
        json.WriteString("direction", line.Direction.Word());
        json.WriteString("text", line.Text);
    }
}
