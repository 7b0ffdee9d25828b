using System.Globalization;
using System.Text.Json;

namespace Trame.Conformance.Reports;

/// <summary>The report for programs. Keys may be added, and none changes its meaning without a new version.</summary>
internal static class JsonReport
{
    private const int Version = 1;

    public static string Write(Report report) =>
        Json.Write(json =>
        {
            json.WriteNumber("version", Version);
            json.WriteString("tool_version", Report.ToolVersion);
            json.WriteString("date", report.Date.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture));
            json.WriteString("target", report.Target);
            json.WriteString("allow", report.Allow.AllowWord());
            Json.Object(
                json,
                "device",
                report.Profile is { } device ? [("vendor", device.Vendor), ("model", device.Model), ("firmware", device.Firmware)] : null
            );
            json.WriteString("outcome", report.Outcome == Outcome.NotJudged ? "not_judged" : report.Outcome.Word());
            json.WriteString("conclusion", report.Conclusion);
            json.WriteStartObject("counts");
            Enum.GetValues<Verdict>().ToList().ForEach(verdict => json.WriteNumber(verdict.Word(), report.Count(verdict)));
            json.WriteEndObject();
            Json.Objects(json, "specs", report.Suites, suite => WriteSuite(json, suite));
            Json.Strings(json, "left_changed", report.LeftChanged);
            Json.Strings(json, "no_longer_failing", report.NoLongerFailing.Select(result => result.Case.Id));
            Json.Objects(json, "cases", report.Results, result => WriteCase(json, result));
        });

    private static void WriteSuite(Utf8JsonWriter json, SuiteReport suite)
    {
        json.WriteString("name", suite.Suite.Descriptor.Name);
        json.WriteString("title", suite.Suite.Descriptor.Title);
        json.WriteString("hash", suite.Suite.Descriptor.SpecHash);
        Json.Object(json, "settings", SettingText.Shown(suite.Suite.Settings).Select(setting => (setting.Name, (string?)setting.Value)));
        json.WriteString("stopped_because", suite.StoppedBecause);
        json.WriteNumber("left_out", suite.LeftOut);
        json.WriteString("journal", suite.Journal);
        Json.Strings(json, "notes", suite.Notes);
        Json.Objects(json, "untested", suite.Suite.Descriptor.Untested, rule =>
        {
            json.WriteString("clause", rule.Clause);
            json.WriteString("reason", rule.Reason);
        });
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
        Json.Object(
            json,
            "failure",
            result.Failure is { } failure
                ?
                [
                    ("expected", failure.Expected),
                    ("actual", failure.Actual),
                    ("source", failure.Source?.ToString()),
                    ("step", failure.Source?.Text),
                ]
                : null
        );
        json.WriteString("known_failure", result.KnownFailure);
        Json.Strings(json, "notes", result.Notes);
        json.WriteNumber("duration_ms", (long)result.Duration.TotalMilliseconds);
        Json.Objects(json, "dialogue", result.Dialogue, line =>
        {
            json.WriteNumber("ms", (long)line.Time.TotalMilliseconds);
            json.WriteString("direction", line.Direction.Word());
            json.WriteString("text", line.Text);
        });
    }
}
