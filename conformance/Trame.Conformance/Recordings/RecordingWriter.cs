using System.Text;
using Trame.Conformance.Scripting;
using Trame.Descriptors;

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
            var defaults = new Settings(suite.Suite.Descriptor);
            foreach (FieldDescriptor setting in suite.Suite.Descriptor.Settings.Where(setting => !setting.HoldsSecret))
            {
                if (SettingText.Of(suite.Suite.Settings, setting) is var value && value != SettingText.Of(defaults, setting))
                {
                    Line($"set {setting.Name} {Placeholders.Write(Trame.Text.Notation.Parse(value), [])}".TrimEnd());
                }
            }

            // A case that was skipped for its own reasons is kept, so that a replay gives the same reason.
            IEnumerable<CaseResult> cases = suite.Results.Where(result => result.Case.NeedsDevice && result.Case.Effect <= report.Allow && (result.Verdict != Verdict.Error || suite.StoppedBecause is null)
                && result.Reason != Running.SuiteRunner.Interrupted);
            foreach (CaseResult result in suite.Hooks.Where(hook => hook.Case.Title == Hooks.Probe).Concat(cases).Concat(suite.Hooks.Where(hook => hook.Case.Title != Hooks.Probe)))
            {
                Line($"\ncase {result.Case.Id}");
                result.Dialogue.ToList().ForEach(entry => Line(entry.ToString()));
            }
        }

        Line("\nend");
        return text.ToString();
    }
}
