using System.Text;
using Trame.Conformance.Scripting;
using Trame.Descriptors;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>Writes a run's dialogue. It has no dates and no times, so that two runs differ only where the dialogue does.</summary>
internal static class RecordingWriter
{
    public static string Write(Report report)
    {
        var text = new StringBuilder();
        void Line(string line) => text.Append(line).Append('\n');

        Line(FormattableString.Invariant($"{DialogueRecording.Signature} {DialogueRecording.Version}"));
        Line($"allow {report.Allow.AllowWord()}");
        Line($"timeout {FieldText.Format(report.Options.Timeout)}");
        if (report.HasSoftwareParity)
        {
            Line("parity software");
        }

        foreach (SuiteReport suite in report.Suites)
        {
            Line($"\nspec {suite.Suite.Descriptor.Name}");
            foreach ((string name, string value) in SettingsOf(suite.Suite))
            {
                Line($"set {name} {value}".TrimEnd());
            }

            // A case that was skipped for its own reasons is kept, so that a replay gives the same reason.
            IEnumerable<CaseResult> cases = suite.Results.Where(result =>
                result.Case.NeedsDevice
                && result.Case.Effect <= report.Allow
                && (result.Verdict != Verdict.Error || suite.StoppedBecause is null)
                && result.Reason != Running.SuiteRunner.Interrupted
            );
            foreach (
                CaseResult result in suite
                    .Hooks.Where(hook => hook.Case.Title == Hooks.Probe)
                    .Concat(cases)
                    .Concat(suite.Hooks.Where(hook => hook.Case.Title != Hooks.Probe))
            )
            {
                Line($"\ncase {result.Case.Id}");
                result.Dialogue.ToList().ForEach(entry => Line(entry.ToString()));
            }
        }

        Line("");
        foreach (string change in report.LeftChanged)
        {
            Line($"# left changed: {change}");
        }

        foreach (SuiteReport suite in report.Suites)
        {
            Line(CaseStamp.Of(suite.Suite.Descriptor).ToString());
        }

        Line("end");
        return text.ToString();
    }

    /// <summary>The settings that differ from their defaults and hold no secret, as a recording has them.</summary>
    public static IEnumerable<KeyValuePair<string, string>> SettingsOf(ConformanceSuite suite)
    {
        var defaults = new Settings(suite.Descriptor);
        return from setting in suite.Descriptor.Settings
            where !setting.HoldsSecret
            let value = SettingText.Of(suite.Settings, setting)
            where value != SettingText.Of(defaults, setting)
            select KeyValuePair.Create(setting.Name, Placeholders.Write(Notation.Parse(value), []));
    }
}
